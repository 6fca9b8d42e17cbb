//! Stage 5: the supports enter the system, by one of three methods.

use crate::explain::families::boundary::{prescribed, system_d, system_f, system_k};
use crate::explain::print::{stated, with_unit};
use crate::explain::{Facts, Quantity};
use crate::fem::{Boundary, Condition, Method};
use crate::page::{Band, Block, Cell, Content, Grid, Heading, Page, Pane, Pen, Role, Text};
use crate::text::{msg, say, sub};
use crate::walkthrough::prose::{numbered, sentences};
use crate::walkthrough::sketch::Sketch;
use crate::walkthrough::{Scene, cells, headings, lines, matrices, survey};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Step {
    Turn,
    Knowns,
    /// What the method does to the structure itself.
    Meaning,
    Before,
    Settlement,
    After,
}

pub(crate) fn steps(boundary: &Boundary) -> Vec<Step> {
    let mut steps = Vec::from_iter(boundary.has_turned().then_some(Step::Turn));
    steps.push(Step::Knowns);
    steps.extend((boundary.free.len() < boundary.conditions.len()).then_some(Step::Meaning));
    steps.push(Step::Before);
    steps.extend((boundary.has_settlement() && !boundary.free.is_empty()).then_some(Step::Settlement));
    steps.push(Step::After);
    steps
}

pub(crate) fn page(scene: Scene, step: Step) -> Page {
    match step {
        Step::Turn => turn(scene),
        Step::Knowns => knowns(scene),
        Step::Meaning => meaning(scene),
        Step::Before => before(scene),
        Step::Settlement => settlement(scene),
        Step::After => after(scene),
    }
}

/// The keys of what the pages say about one method.
struct MethodWords {
    meaning: &'static str,
    before: &'static str,
    settlement: &'static str,
    after: &'static str,
}

impl MethodWords {
    fn of(method: Method) -> Self {
        let (meaning, before, settlement, after) = match method {
            Method::Eliminate => ("meaning-eliminate", "before-eliminate", "settlement-eliminate", "after-eliminate"),
            Method::Identity => ("meaning-identity", "before-identity", "settlement-identity", "after-identity"),
            Method::Penalty => ("meaning-penalty", "before-penalty", "settlement-penalty", "after-penalty"),
        };
        Self { meaning, before, settlement, after }
    }
}

fn is_settled(facts: &Facts, i: usize) -> bool {
    facts.boundary.known(i).is_some_and(|value| value != 0.0)
}

fn known_role(facts: &Facts, i: usize) -> Role {
    if survey::is_known(facts, i) { Role::Known } else { Role::Label }
}

fn method_title(facts: &Facts, topic: &'static str) -> String {
    format!("{}: {}", say!(facts.lang, facts.boundary.method.key()), say!(facts.lang, topic))
}

fn supported<'a>(scene: Scene<'a>) -> Pane<'a> {
    Sketch::new(scene).structure().supports().settlements().node_numbers().pane()
}

fn system_pane<'a>(scene: Scene<'a>, title: String, grid: Grid<'a>) -> Pane<'a> {
    let is_held = |node: usize| scene.facts.model.support(node).is_some();
    matrices::grid_or_pattern(scene, title, grid, |_, pair| {
        Some(if pair.into_iter().any(is_held) { Role::Known } else { Role::Plain })
    })
}

/// A right-hand side beside a matrix.
fn side<'a>(facts: &'a Facts<'a>, label: &str, rows: usize, cell: impl Fn(usize) -> Cell + 'a) -> Band<'a> {
    Band::column(label, cell).factored(rows, facts.numbers).ruled()
}

fn turn<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let (boundary, n) = (facts.boundary, facts.mesh.dofs.len());
    let turned: Vec<usize> = (0..n).filter(|&i| boundary.is_turned(i)).collect();
    let node = facts.mesh.dofs.owner(turned[0]).0;
    let cell = move |i, j| {
        matrices::system_cell(facts, system_k(facts, i, j), (i, j))
            .role_if(boundary.is_turned(i) || boundary.is_turned(j), Role::Lit)
    };
    let mut grid = matrices::square_grid(facts, cell, |i| if boundary.is_turned(i) { Role::Lit } else { Role::Label })
        .highlight(turned[0], turned[0]);
    grid.bands.push(side(facts, "fˢ", n, move |i| {
        cells::cell(facts, system_f(facts, i)).role_if(boundary.is_turned(i), Role::Lit)
    }));
    let angle = with_unit(facts, Quantity::Given(crate::lesson::Datum::Angle { node }));
    let prose = say!(
        facts.lang,
        "boundary-turn",
        node = facts.node_id(node),
        angle = angle,
        dofs = numbered(turned.iter().copied().take(2))
    );
    let panes = vec![
        supported(scene).spare(),
        system_pane(scene, "Kˢ = RᵀKR,  fˢ = Rᵀf".into(), grid),
        lines::example(facts, Quantity::TurnedF(turned[0])).helpful(),
    ];
    Page::new(say!(facts.lang, "title-turn"), panes, prose)
}

fn unknown_cell(facts: &Facts, i: usize) -> Cell {
    Cell::text(facts.symbol(system_d(facts, i))).role(Role::Result)
}

fn knowns<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let (lang, boundary, n) = (facts.lang, facts.boundary, facts.mesh.dofs.len());
    let entry = move |i, j| {
        let cell = matrices::system_cell(facts, system_k(facts, i, j), (i, j));
        Cell { short: (cell.content != Content::Untouched).then(|| "×".into()), ..cell }
    };
    let mut grid = matrices::square_grid(facts, entry, move |i| known_role(facts, i));
    let d = move |i| match prescribed(facts, i) {
        Some(value) => cells::cell(facts, value).role(Role::Known),
        None if survey::is_known(facts, i) => Cell::new(Content::Exact(0.0)).role(Role::Known),
        None => unknown_cell(facts, i),
    };
    let r = move |i| {
        if prescribed(facts, i).is_some() {
            Cell::text(format!("r{}", sub(i + 1))).role(Role::Result)
        } else {
            Cell::text("0").role(Role::Known)
        }
    };
    grid.bands.extend([
        Band::column("d", d).ruled(),
        side(facts, "f", n, move |i| cells::cell(facts, system_f(facts, i))),
        Band::column("r", r),
    ]);
    let idle: Vec<usize> = (0..n).filter(|&i| boundary.conditions[i] == Condition::Idle).collect();
    let held: Vec<usize> = (0..n).filter(|&i| matches!(boundary.conditions[i], Condition::Held(_))).collect();
    let prose = sentences([
        Some(say!(lang, "boundary-knowns", count = held.len(), dofs = numbered(held), unknown = boundary.free.len())),
        (!idle.is_empty()).then(|| say!(lang, "boundary-idle", count = idle.len(), dofs = numbered(idle))),
    ]);
    Page::new(
        say!(lang, "title-knowns"),
        vec![supported(scene).spare(), system_pane(scene, "K d = f + r".into(), grid)],
        prose,
    )
}

fn meaning(scene: Scene) -> Page {
    let (facts, method) = (scene.facts, scene.facts.boundary.method);
    let sketch = Sketch::new(scene).structure_by(Pen::Member, |_| Role::Muted);
    let is_known = |i| survey::is_known(facts, i);
    let sketch = match method {
        Method::Eliminate => sketch.supports().dofs(|i| (!is_known(i)).then_some(Role::Result)),
        Method::Identity => sketch.dofs(|i| Some(if is_known(i) { Role::Known } else { Role::Result })),
        Method::Penalty => sketch.stiff_springs().node_numbers(),
    };
    let line = |own: Method| {
        let text = format!("{}: {}", say!(facts.lang, own.key()), say!(facts.lang, MethodWords::of(own).meaning));
        Text::new(text, if own == method { Role::Title } else { Role::Muted })
    };
    let methods = Pane::new(say!(facts.lang, "pane-methods"), Block::Prose(Method::ALL.map(line).into())).helpful();
    let prose = facts.lang.say(&msg!(MethodWords::of(method).meaning, printed = scene.view.is_printed).part("drawn"));
    Page::new(method_title(facts, "topic-meaning"), vec![sketch.pane(), methods], prose)
}

/// K and f with what the method is about to change marked.
fn marked_system<'a>(scene: Scene<'a>) -> Pane<'a> {
    let facts = scene.facts;
    let is_penalty = facts.boundary.method == Method::Penalty;
    let role = move |i, j| match (survey::is_known(facts, i), survey::is_known(facts, j)) {
        (true, _) if is_penalty && i == j => Role::Overlap,
        _ if is_penalty => Role::Plain,
        (false, true) if is_settled(facts, j) => Role::Lit,
        (false, false) => Role::Plain,
        _ => Role::Struck,
    };
    let mut grid = matrices::square_grid(
        facts,
        move |i, j| matrices::system_cell(facts, system_k(facts, i, j), (i, j)).role(role(i, j)),
        move |i| known_role(facts, i),
    );
    let replaced = if is_penalty { Role::Overlap } else { Role::Struck };
    grid.bands.push(side(facts, "f", grid.rows, move |i| {
        cells::cell(facts, system_f(facts, i)).role_if(survey::is_known(facts, i), replaced)
    }));
    system_pane(scene, say!(facts.lang, "pane-before"), grid)
}

fn before<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let (lang, method, known) = (facts.lang, facts.boundary.method, survey::known_dofs(facts));
    let hollow: Vec<usize> = known
        .iter()
        .copied()
        .filter(|&i| method == Method::Penalty && facts.analysis.modified().penalty_base(i) != i)
        .collect();
    let drops_columns = method != Method::Penalty && !known.is_empty() && !facts.boundary.free.is_empty();
    let prose = sentences([
        Some(if known.is_empty() {
            say!(lang, "boundary-nothing")
        } else {
            say!(lang, MethodWords::of(method).before, count = known.len(), dofs = numbered(known))
        }),
        (!hollow.is_empty()).then(|| say!(lang, "boundary-hollow", count = hollow.len(), dofs = numbered(hollow))),
        drops_columns.then(|| match facts.boundary.has_settlement() {
            true => say!(lang, "boundary-lit-column"),
            false => say!(lang, "boundary-zero-column"),
        }),
    ]);
    Page::new(method_title(facts, "topic-before"), vec![supported(scene).spare(), marked_system(scene)], prose)
}

/// The right-hand side before and after, for the rows that the method keeps.
pub(crate) fn right_side_table<'a>(facts: &'a Facts<'a>) -> Pane<'a> {
    let (method, free) = (facts.boundary.method, &facts.boundary.free);
    let rows = if method == Method::Eliminate { free.len() } else { facts.mesh.dofs.len() };
    let dof = move |row: usize| if method == Method::Eliminate { free[row] } else { row };
    let mut bands = vec![cells::column(facts, "f", rows, move |row| system_f(facts, dof(row)))];
    let prescribed = move |row| {
        prescribed(facts, dof(row))
            .map_or(Cell::new(Content::Untouched), |value| cells::cell(facts, value).role(Role::Known))
    };
    bands.extend((method != Method::Eliminate).then(|| Band::column("d₀", prescribed)));
    bands.extend((method != Method::Penalty).then(|| {
        cells::styled_column(facts, "K d₀", rows, move |row| Quantity::Settlement(dof(row)), |_| Role::Known)
    }));
    let role = move |row| {
        if facts.shown(Quantity::ModifiedF(dof(row))) == facts.shown(system_f(facts, dof(row))) {
            Role::Plain
        } else {
            Role::Lit
        }
    };
    bands.push(Band {
        power: 0,
        ..cells::styled_column(facts, "f*", rows, move |row| Quantity::ModifiedF(dof(row)), role).ruled()
    });
    Pane::grid(
        say!(facts.lang, "pane-right-side"),
        Grid::new(
            rows,
            move |row| Heading { role: known_role(facts, dof(row)), ..headings::bare_dof_heading(dof(row)) },
            bands,
        ),
    )
}

fn settlement<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let (method, boundary) = (facts.boundary.method, facts.boundary);
    let settled = survey::known_dofs(facts).into_iter().find(|&i| is_settled(facts, i)).unwrap_or(0);
    let affected = facts
        .mesh
        .coupled(settled)
        .into_iter()
        .filter(|&i| boundary.known(i).is_none() && facts.shown(Quantity::Settlement(i)) != 0.0);
    let examples: Vec<usize> = if method == Method::Penalty { vec![settled] } else { affected.take(2).collect() };
    let value = prescribed(facts, settled).map(|value| stated(facts, value)).unwrap_or_default();
    let prose = say!(facts.lang, MethodWords::of(method).settlement, value = value, dof = settled + 1);
    let mut panes = vec![supported(scene).helpful(), right_side_table(facts)];
    panes.extend((!examples.is_empty()).then(|| lines::working(facts, examples.into_iter().map(Quantity::ModifiedF))));
    Page::new(method_title(facts, "topic-settlement"), panes, prose)
}

/// The system of the unknown displacements alone.
pub(crate) fn reduced_system<'a>(scene: Scene<'a>, title: String) -> Pane<'a> {
    let facts = scene.facts;
    let free = &facts.boundary.free;
    let dof = move |k: usize| free[k];
    let bands = vec![
        matrices::system_band(
            facts,
            free.len(),
            dof,
            move |i, j| matrices::system_cell(facts, system_k(facts, i, j), (i, j)),
            |_| Role::Label,
        ),
        Band::column("d", move |row| unknown_cell(facts, dof(row))).ruled(),
        side(facts, "f*", free.len(), move |row| {
            let changed = facts.shown(Quantity::Settlement(dof(row))) != 0.0;
            // Under the penalty method this is not the modified side, but what that side comes to.
            let quantity = if facts.boundary.method == Method::Penalty {
                reduced_side(facts, row)
            } else {
                Quantity::ModifiedF(dof(row))
            };
            cells::cell(facts, quantity).role_if(changed, Role::Lit)
        }),
    ];
    matrices::grid_or_pattern(
        scene,
        title,
        Grid::new(free.len(), move |row| headings::bare_dof_heading(dof(row)), bands),
        |_, _| Some(Role::Plain),
    )
}

fn reduced_side(facts: &Facts, row: usize) -> Quantity {
    Quantity::Gauss { stage: 0, row, column: facts.boundary.free.len() }
}

pub(crate) fn modified_system<'a>(scene: Scene<'a>) -> Pane<'a> {
    let facts = scene.facts;
    let is_penalty = facts.boundary.method == Method::Penalty;
    let cell = move |i, j| {
        let cell = matrices::system_cell(facts, Quantity::ModifiedK(i, j), (i, j));
        match (survey::is_known(facts, i) || survey::is_known(facts, j), is_penalty) {
            (true, true) if i == j => Cell {
                short: Some(format!("βK{}", sub(facts.analysis.modified().penalty_base(i) + 1))),
                ..cell.role(Role::Overlap)
            },
            // The ones of the identity take no common factor, which a word does not get.
            (true, false) => Cell {
                content: Content::Text(if i == j { "1" } else { "0" }.into()),
                ..cell.role(if i == j { Role::Overlap } else { Role::Known })
            },
            _ => cell,
        }
    };
    let mut grid = matrices::square_grid(facts, cell, move |i| known_role(facts, i));
    let is_changed =
        move |i| survey::is_known(facts, i) || (!is_penalty && facts.shown(Quantity::Settlement(i)) != 0.0);
    let right = move |i| Cell {
        short: (is_penalty && is_settled(facts, i)).then(|| "βKΔ".into()),
        ..cells::cell(facts, Quantity::ModifiedF(i)).role_if(is_changed(i), Role::Lit)
    };
    grid.bands.push(side(facts, "f*", grid.rows, right).unfactored());
    system_pane(scene, say!(facts.lang, "pane-after"), grid)
}

fn after<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let (lang, method, unknown) = (facts.lang, facts.boundary.method, facts.boundary.free.len());
    let mut panes = vec![supported(scene).spare(), marked_system(scene).helpful()];
    match method {
        Method::Eliminate if unknown == 0 => panes[1].need = crate::page::Need::Essential,
        Method::Eliminate => panes.push(reduced_system(scene, say!(lang, "pane-after"))),
        _ => panes.push(modified_system(scene)),
    }
    let example = survey::known_dofs(facts)
        .first()
        .filter(|_| method == Method::Penalty)
        .map(|&i| lines::example(facts, Quantity::ModifiedK(i, i)).helpful());
    panes.extend(example);
    let prose = sentences([
        Some(match facts.analysis.ties() {
            Some(_) if unknown > 0 => say!(lang, "ties-ahead"),
            _ => say!(lang, MethodWords::of(method).after, unknown = unknown, size = facts.mesh.dofs.len()),
        }),
        (method == Method::Identity && matrices::stiffness_power(facts) != 0)
            .then(|| say!(lang, "boundary-plain-ones")),
    ]);
    Page::new(method_title(facts, "topic-after"), panes, prose)
}
