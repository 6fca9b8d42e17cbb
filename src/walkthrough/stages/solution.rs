//! Stage 6: the system is solved.

use crate::explain::families::boundary::{prescribed, system_d};
use crate::explain::families::diagrams::locate;
use crate::explain::families::solution::{back_substitution, elimination};
use crate::explain::print::{in_numbers, magnitude, measured, stated, with_unit};
use crate::explain::{Expr, Facts, Item, Quantity, Station, exactly};
use crate::fem::{Analysis, Condition, Failure, Field, Method};
use crate::math::{Math, math};
use crate::model::{Dof, Space};
use crate::page::{Band, Formula, Grid, Motion, Page, Pane, Pen, Role};
use crate::text::{say, sub};
use crate::walkthrough::prose::sentences;
use crate::walkthrough::sketch::Sketch;
use crate::walkthrough::stages::{boundary, ties};
use crate::walkthrough::{Scene, cells, drawings, headings, lines, matrices, survey, tables};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Step {
    Mechanism,
    /// Why the identity or the penalty method leaves the same equations as elimination.
    SameSystem,
    /// What the rigid members tie together.
    Ties,
    System,
    /// The system after this many columns have been cleared.
    Eliminate(usize),
    BackSubstitution,
    Displacements,
    PenaltyError,
    Deformed,
}

pub(crate) fn steps(analysis: &Analysis) -> Vec<Step> {
    if analysis.outcome.is_err() {
        return vec![Step::Mechanism];
    }
    let boundary = &analysis.boundary;
    let keeps_knowns = boundary.method != Method::Eliminate && boundary.free.len() < analysis.mesh.dofs.len();
    let mut steps = Vec::from_iter((keeps_knowns && analysis.elimination().is_some()).then_some(Step::SameSystem));
    steps.extend(analysis.ties().map(|_| Step::Ties));
    steps.extend((!analysis.unknowns().is_empty()).then_some(Step::System));
    if let Some(elimination) = analysis.elimination() {
        steps.extend((1..elimination.stages.len()).map(Step::Eliminate));
        steps.push(Step::BackSubstitution);
    }
    steps.push(Step::Displacements);
    let is_held = boundary.conditions.iter().any(|condition| matches!(condition, Condition::Held(_)));
    steps.extend((boundary.method == Method::Penalty && is_held).then_some(Step::PenaltyError));
    steps.push(Step::Deformed);
    steps
}

pub(crate) fn page(scene: Scene, step: Step) -> Page {
    match step {
        Step::Mechanism => mechanism(scene),
        Step::SameSystem => same_system(scene),
        Step::Ties => scene.facts.analysis.ties().map_or_else(|| system(scene), |own| ties::tied(scene, own)),
        Step::System => scene.facts.analysis.ties().map_or_else(|| system(scene), |own| ties::system(scene, own)),
        Step::Eliminate(cleared) => eliminate(scene, cleared),
        Step::BackSubstitution => back_substitute(scene),
        Step::Displacements => displacements(scene),
        Step::PenaltyError => penalty_error(scene),
        Step::Deformed if survey::unseen_unknown(scene.facts).is_some() => field(scene),
        Step::Deformed => deformed(scene),
    }
}

fn mechanism<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let lang = facts.lang;
    let mut sketch = Sketch::new(scene).structure_by(Pen::Dotted, |_| Role::Muted).supports();
    let mut prose = say!(lang, "solution-singular");
    if let Err(Failure::Mechanism(mechanism)) = &facts.analysis.outcome {
        if survey::unseen_unknown(facts).is_some() {
            let loose = mechanism.moving.iter().map(|&i| facts.mesh.dofs.owner(i).0);
            sketch = Sketch::new(scene).lighting_nodes(loose).structure().supports().node_numbers();
        } else {
            sketch.displaced(&|i| mechanism.motion[i], false, Role::Wrong);
        }
        prose = sentences([
            Some(lang.say(&mechanism.movement(facts.analysis))),
            Some(prose),
            Some(lang.say(&facts.lesson.advice(mechanism, facts.analysis))),
        ]);
    }
    Page::new(say!(lang, "title-mechanism"), vec![sketch.titled(say!(lang, "pane-motion"))], prose)
        .pictorial()
        .moving(Motion::Sway)
}

fn unknowns_figure<'a>(scene: Scene<'a>) -> Pane<'a> {
    let facts = scene.facts;
    let role = |i| facts.boundary.known(i).is_none().then_some(Role::Result);
    Sketch::new(scene)
        .structure_by(Pen::Member, |_| Role::Muted)
        .supports()
        .dofs(role)
        .titled(say!(facts.lang, "pane-unknowns"))
}

fn same_system<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let (lang, method) = (facts.lang, facts.boundary.method);
    let mut panes = vec![unknowns_figure(scene).spare(), boundary::modified_system(scene)];
    // The row whose other terms are largest is the hardest case.
    let miss = |&i: &usize| facts.shown(Quantity::Gap(i)).abs();
    let held = survey::known_dofs(facts).into_iter().filter(|&i| prescribed(facts, i).is_some()).take(200);
    let row = held.max_by(|a, b| miss(a).total_cmp(&miss(b))).unwrap_or(0);
    if let Some(value) = prescribed(facts, row).filter(|_| method == Method::Penalty) {
        let [d, gap] = [system_d(facts, row), Quantity::Gap(row)].map(|quantity| facts.math(quantity));
        let lines =
            vec![math!("{} = {} + {}", d, facts.math(value), gap).into(), lines::line(facts, Quantity::Gap(row))];
        panes.push(Pane::formulas(say!(lang, "pane-row-divided", row = row + 1), lines).helpful());
    }
    Page::new(
        say!(lang, "title-same-system"),
        panes,
        say!(lang, if method == Method::Penalty { "same-penalty" } else { "same-identity" }),
    )
}

fn system<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let (lang, unknown, is_small) = (facts.lang, facts.boundary.free.len(), elimination(facts).is_some());
    // A machine solves the system as the method has left it.
    let system = if is_small || facts.boundary.method == Method::Eliminate {
        boundary::reduced_system(scene, "K d = f*".into())
    } else {
        Pane { title: "K* d = f*".into(), ..boundary::modified_system(scene) }
    };
    let prose = say!(lang, if is_small { "solution-system" } else { "solution-large" }, unknown = unknown);
    Page::new(say!(lang, "title-system"), vec![unknowns_figure(scene).spare(), system], prose)
}

pub(crate) fn gauss_grid<'a>(
    facts: &'a Facts<'a>,
    stage: usize,
    role: impl Fn(usize, usize) -> Role + Copy + 'a,
) -> Grid<'a> {
    let free = &facts.boundary.free;
    let place = |i: usize| free.binary_search(&i).unwrap_or(0);
    let cell = move |row, column| cells::cell(facts, Quantity::Gauss { stage, row, column }).role(role(row, column));
    let bands = vec![
        matrices::system_band(facts, free.len(), |k| free[k], move |i, j| cell(place(i), place(j)), |_| Role::Label),
        Band::column("f", move |row| cell(row, free.len())).factored(free.len(), facts.numbers).ruled(),
    ];
    Grid::new(free.len(), move |row| headings::bare_dof_heading(free[row]), bands)
}

fn eliminate<'a>(scene: Scene<'a>, stage: usize) -> Page<'a> {
    let facts = scene.facts;
    let (free, pivot) = (&facts.boundary.free, stage - 1);
    let before = |row, column| facts.shown(Quantity::Gauss { stage: pivot, row, column });
    let changed: Vec<usize> = (stage..free.len()).filter(|&row| before(row, pivot) != 0.0).collect();
    let role = move |row: usize, column: usize| match row.cmp(&pivot) {
        _ if column < row.min(pivot) => Role::Muted,
        std::cmp::Ordering::Equal if column == pivot => Role::Overlap,
        std::cmp::Ordering::Equal => Role::Lit,
        std::cmp::Ordering::Greater if facts.shown(Quantity::Gauss { stage: pivot, row, column: pivot }) != 0.0 => {
            Role::Result
        }
        _ => Role::Plain,
    };
    let mut panes = vec![
        Pane::grid(say!(facts.lang, "pane-before"), gauss_grid(facts, pivot, |_, _| Role::Muted)).spare(),
        Pane::grid(format!("K*{0} d = f*{0}", sub(stage)), gauss_grid(facts, stage, role).highlight(pivot, pivot)),
    ];
    let prose = match changed.first() {
        Some(&row) => {
            panes.push(lines::example(facts, Quantity::Gauss { stage, row, column: row }).helpful());
            let entry = |row| Expr::Of(Quantity::Gauss { stage: pivot, row, column: pivot });
            let factor = magnitude(facts, entry(row) / entry(pivot), "");
            say!(
                facts.lang,
                "solution-eliminate",
                unknown = facts.symbol(system_d(facts, free[pivot])),
                pivot = free[pivot] + 1,
                row = free[row] + 1,
                factor = factor,
                adds = before(row, pivot) * before(pivot, pivot) < 0.0,
                more = changed.len() - 1,
                loaded = before(pivot, free.len()) != 0.0
            )
        }
        None => {
            say!(facts.lang, "solution-eliminate-nothing", unknown = facts.symbol(system_d(facts, free[pivot])))
        }
    };
    panes.push(unknowns_figure(scene).spare());
    Page::new(say!(facts.lang, "title-eliminate", unknown = facts.symbol(system_d(facts, free[pivot]))), panes, prose)
}

fn back_substitute<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let free = &facts.boundary.free;
    let line = |row: usize| {
        let unknown = system_d(facts, free[row]);
        let substituted = in_numbers(facts, &back_substitution(facts, row), unknown);
        Formula::of(unknown, Math::Chain(vec![facts.math(unknown), substituted, measured(facts, unknown)]))
    };
    let triangle =
        gauss_grid(facts, free.len() - 1, |row, column| if column < row { Role::Muted } else { Role::Plain });
    let panes = vec![
        Pane::grid(say!(facts.lang, "pane-triangle"), triangle).helpful(),
        Pane::formulas(say!(facts.lang, "pane-working"), (0..free.len()).rev().map(line).collect()),
        unknowns_figure(scene).spare(),
    ];
    let prose = say!(
        facts.lang,
        "solution-back",
        count = free.len(),
        last = facts.symbol(system_d(facts, free[free.len() - 1]))
    );
    Page::new(say!(facts.lang, "title-back"), panes, prose)
}

pub(crate) fn displacement_vector<'a>(scene: Scene<'a>) -> Pane<'a> {
    let facts = scene.facts;
    let n = facts.mesh.dofs.len();
    let d = Band::column("d", move |i| cells::displacement_cell(facts, i))
        .unit(cells::shared_unit(facts, (0..n).map(Quantity::D)))
        .factored(n, facts.numbers);
    let bands = [headings::dof_words(facts, |i| i, Dof::name), d]
        .into_iter()
        .chain(cells::comparison(scene, n, Quantity::D))
        .collect();
    Pane::grid(say!(facts.lang, "pane-displacements"), headings::by_dof(facts, bands))
}

fn displacements<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let (lang, analysis) = (facts.lang, facts.analysis);
    let largest = survey::farthest_node(facts).filter(|_| !exactly::has_letters(facts)).map(|(node, distance)| {
        let distance = facts.numbers.with_unit(distance, &facts.units(crate::text::Dimension::LENGTH));
        let is_moved = |&(dof, i): &(Dof, usize)| !dof.is_rotation() && facts.shown(Quantity::D(i)) != 0.0;
        let parts: Vec<String> =
            analysis.mesh.dofs.of_node(node).filter(is_moved).map(|(_, i)| facts.symbol(Quantity::D(i))).collect();
        say!(
            lang,
            "solution-farthest",
            distance = distance,
            node = facts.node_id(node),
            count = parts.len(),
            parts = parts
        )
    });
    let doubt =
        analysis.outcome.as_ref().ok().map(|solution| solution.accuracy).filter(|accuracy| accuracy.is_doubtful());
    let prose = sentences([
        Some(say!(lang, "solution-displacements", unknown = analysis.boundary.free.len())),
        (analysis.boundary.method == Method::Identity && analysis.boundary.has_settlement())
            .then(|| say!(lang, "solution-add-back")),
        analysis.boundary.has_turned().then(|| say!(lang, "solution-turn-back")),
        largest,
        doubt.map(|accuracy| say!(lang, "doubtful-digits", digits = accuracy.sure_digits())),
        facts.lesson.moves_too_far(analysis).then(|| say!(lang, "remark-not-small")),
    ]);
    Page::new(
        say!(lang, "title-displacements"),
        vec![unknowns_figure(scene).helpful(), displacement_vector(scene)],
        prose,
    )
}

fn penalty_error<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let held: std::rc::Rc<Vec<usize>> =
        (0..facts.mesh.dofs.len()).filter(|&i| prescribed(facts, i).is_some()).collect::<Vec<_>>().into();
    let worst = held
        .iter()
        .copied()
        .take(200)
        .max_by(|&a, &b| facts.value(Quantity::Gap(a)).abs().total_cmp(&facts.value(Quantity::Gap(b)).abs()))
        .unwrap_or(0);
    let (wanted, gap, heading) = (held.clone(), held.clone(), held.clone());
    let bands = vec![
        Band::column(say!(facts.lang, "head-prescribed"), move |row| {
            prescribed(facts, wanted[row]).map(|value| cells::cell(facts, value).role(Role::Known)).unwrap_or_default()
        }),
        cells::styled_column(
            facts,
            say!(facts.lang, "head-error"),
            held.len(),
            move |row| Quantity::Gap(gap[row]),
            |_| Role::Lit,
        ),
    ];
    let table = Pane::grid(
        say!(facts.lang, "title-penalty-error"),
        Grid::new(held.len(), move |row| headings::bare_dof_heading(heading[row]), bands),
    );
    let figure = Sketch::new(scene).structure().supports().node_numbers().pane().helpful();
    let prose = say!(facts.lang, "solution-penalty", dof = worst + 1, gap = with_unit(facts, Quantity::Gap(worst)));
    Page::new(
        say!(facts.lang, "title-penalty-error"),
        vec![figure, table, lines::example(facts, Quantity::Gap(worst)).spare()],
        prose,
    )
}

fn deformed<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let (figure, scale) = drawings::deformed_figure(scene);
    let beams = (0..facts.model.elements.len()).filter(|&e| {
        facts.model.elements[e].kind.bending_planes().next() == Some(1) && facts.model.elements.len() <= 200
    });
    let extremes = beams.flat_map(|e| {
        [Station::Min, Station::Max]
            .map(|station| (e, station, Quantity::Of(e, Item::diagram(Field::Deflection, station))))
    });
    let deepest = extremes
        .max_by(|a, b| facts.shown(a.2).abs().total_cmp(&facts.shown(b.2).abs()))
        .filter(|&(.., deflection)| facts.shown(deflection) != 0.0);
    let detail = deepest
        .filter(|_| facts.model.view() == crate::model::Space::Plane && !exactly::has_letters(facts))
        .map(|(e, station, deflection)| {
            let x = facts.numbers.with_unit(
                locate(facts, e, Field::Deflection, 1, station).0,
                &facts.units(crate::text::Dimension::LENGTH),
            );
            say!(
                facts.lang,
                "solution-deflection",
                value = with_unit(facts, deflection),
                element = facts.element_id(e),
                x = x
            )
        });
    let prose = sentences([
        Some(match exactly::has_letters(facts) {
            true => say!(facts.lang, "exact-deformed"),
            false => say!(facts.lang, "solution-deformed", scale = facts.numbers.show(scale)),
        }),
        detail.or_else(|| (survey::family(facts) == "truss").then(|| say!(facts.lang, "solution-straight"))),
    ]);
    Page::new(say!(facts.lang, "title-deformed"), vec![figure, tables::displacement_table(facts).spare()], prose)
        .pictorial()
        .moving(Motion::Grow)
}

/// A temperature or an angle of twist, over the whole model.
fn field(scene: Scene) -> Page {
    let facts = scene.facts;
    let [low, high] = survey::extreme_dofs(facts).map(|i| stated(facts, Quantity::D(i)));
    let prose = sentences([
        Some(say!(facts.lang, if facts.model.space == Space::Line { "solution-profile" } else { "solution-map" })),
        (!exactly::has_letters(facts)).then(|| say!(facts.lang, "solution-range", low = low, high = high)),
    ]);
    let mut panes = drawings::solved(scene);
    panes.push(tables::displacement_table(facts).spare());
    Page::new(say!(facts.lang, "title-deformed"), panes, prose).pictorial()
}
