//! Stage 4: the element matrices are added into K, and the loads into f.

mod equilibrium;
mod properties;

use std::collections::BTreeSet;

use crate::explain::print::{in_numbers, in_symbols, value_of};
use crate::explain::{Facts, Item, Quantity};
use crate::fem::Analysis;
use crate::math::Math;
use crate::model::Dof;
use crate::page::{Band, Cell, Content, Formula, Grid, Page, Pane, Pen, Role};
use crate::text::{of_element, say, sub};
use crate::walkthrough::prose::{numbered, sentences};
use crate::walkthrough::sketch::Sketch;
use crate::walkthrough::{Fold, Opened, Scene, cells, headings, lines, matrices};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Step {
    /// The equilibrium of the node with this DOF, in that direction.
    CutOut(usize),
    /// The equations that have been written are rows of K.
    Rows,
    EmptyGrid,
    Add(usize),
    /// All elements up to this one, where some were passed over.
    AddUpTo(usize),
    AddSprings,
    Symbols,
    LoadVector,
    /// The work of two unit movements, in either order.
    TwoOrders,
    Symmetric {
        is_folded: bool,
    },
    Singular,
}

impl Step {
    /// Whether it adds something into K.
    pub fn adds(self) -> bool {
        matches!(self, Step::Add(_) | Step::AddUpTo(_) | Step::AddSprings)
    }
}

/// The aggregation of more elements than this pauses at each third of them.
const MOST_AT_ONCE: usize = 16;

pub(crate) fn steps(analysis: &Analysis, shown: &BTreeSet<usize>, opened: &Opened) -> Vec<Step> {
    let mesh = &analysis.mesh;
    let count = mesh.model.elements.len();
    let mut stops = shown.clone();
    stops.insert(count - 1);
    if count > MOST_AT_ONCE {
        stops.extend([count / 3 - 1, 2 * count / 3 - 1]);
    }
    let mut steps: Vec<Step> = equilibrium::cut_dofs(analysis).into_iter().map(Step::CutOut).collect();
    steps.extend([Step::Rows, Step::EmptyGrid]);
    steps.extend(stops.into_iter().map(|e| if shown.contains(&e) { Step::Add(e) } else { Step::AddUpTo(e) }));
    steps.extend((!mesh.model.springs.is_empty()).then_some(Step::AddSprings));
    steps.extend((4..=matrices::LARGEST_GRID).contains(&mesh.dofs.len()).then_some(Step::Symbols));
    steps.push(Step::LoadVector);
    let (has_proof, is_open) =
        (!mesh.model.is_thermal(), opened.has(Fold::Symmetry) || !mesh.has(|kind| !kind.is_spring()));
    steps.extend((has_proof && is_open).then_some(Step::TwoOrders));
    steps.extend([Step::Symmetric { is_folded: has_proof && !is_open }, Step::Singular]);
    steps
}

pub(crate) fn page(scene: Scene, step: Step) -> Page {
    match step {
        Step::CutOut(i) => equilibrium::cut_out(scene, i),
        Step::Rows => equilibrium::rows(scene),
        Step::EmptyGrid => empty_grid(scene),
        Step::Add(e) => add(scene, e),
        Step::AddUpTo(e) => add_up_to(scene, e),
        Step::AddSprings => add_springs(scene),
        Step::Symbols => symbols(scene),
        Step::LoadVector => load_vector(scene),
        Step::TwoOrders => properties::two_orders(scene),
        Step::Symmetric { is_folded } => properties::symmetric(scene, is_folded),
        Step::Singular => properties::singular(scene),
    }
}

/// The entries that the first `count` elements bring to a cell.
fn parts(facts: &Facts, (i, j): (usize, usize), count: usize) -> Vec<Quantity> {
    let parts = facts.mesh.contributions(i, j).into_iter().filter(|&(e, ..)| e < count);
    parts.map(|(e, a, b)| Quantity::Of(e, Item::K(a, b))).collect()
}

/// `K[6,6] = K⁽¹⁾[4,4] + K⁽²⁾[4,4] = 2500 + 1280 = 3780 kN/m`, as far as the first `count` elements take it.
fn so_far(facts: &Facts, (i, j): (usize, usize), count: usize) -> Math {
    let (whole, parts) = (Quantity::K(i, j), parts(facts, (i, j), count));
    let later: Vec<String> = facts
        .mesh
        .contributions(i, j)
        .into_iter()
        .filter(|&(e, ..)| e >= count)
        .map(|(e, ..)| facts.element_id(e).to_string())
        .collect();
    let sum: crate::explain::Expr = parts.iter().map(|&part| part.into()).sum();
    let total = if partial_sum(facts, &parts) == 0.0 { Math::whole(0) } else { value_of(facts, &sum) }
        .with_unit(&facts.unit(whole));
    let mut links = vec![facts.math(whole), in_symbols(facts, &sum), in_numbers(facts, &sum, whole), total];
    if parts.len() < 2 {
        links.drain(2 - usize::from(parts.is_empty())..3);
    }
    let working = Math::Chain(links);
    if later.is_empty() {
        working
    } else {
        working.within(&say!(
            facts.lang,
            "aggregation-so-far",
            working = Math::SLOT,
            count = later.len(),
            elements = later
        ))
    }
}

fn partial_sum(facts: &Facts, parts: &[Quantity]) -> f64 {
    let total: f64 = parts.iter().map(|&part| facts.shown(part)).sum();
    if total.abs() <= 1e-13 * parts.iter().map(|&part| facts.shown(part).abs()).sum::<f64>() { 0.0 } else { total }
}

/// K after its first `count` elements, with the cells of `lit` standing out.
pub(crate) fn partial_grid<'a>(scene: Scene<'a>, count: usize, lit: Option<usize>) -> Grid<'a> {
    let facts = scene.facts;
    let is_lit = move |i: usize| lit.is_some_and(|e| facts.mesh.element_dofs(e).contains(&i));
    let cell = move |i, j| {
        let parts = parts(facts, (i, j), count);
        let total = partial_sum(facts, &parts);
        let (content, role) = match (parts.len(), is_lit(i) && is_lit(j)) {
            (0, _) => (Content::Untouched, Role::Plain),
            (1, true) => (Content::Number(total), Role::Lit),
            (_, true) => {
                let own = parts.last().map_or(0.0, |&part| facts.shown(part));
                (Content::Sum { terms: vec![partial_sum(facts, &parts[..parts.len() - 1]), own], total }, Role::Overlap)
            }
            (_, false) => (Content::Number(total), Role::Plain),
        };
        let is_finished =
            parts.len() == facts.mesh.contributions(i, j).len() && (i != j || facts.system.spring(i) == 0.0);
        let remark = (!is_finished && scene.spotlight == Some(Quantity::K(i, j)))
            .then(|| so_far(facts, (i, j), count).to_string());
        let form = cells::form(facts, &parts.iter().map(|&part| part.into()).sum());
        Cell { remark, form, ..Cell::new(content).role(role).naming(Quantity::K(i, j)) }
    };
    Grid {
        steady_width: matrices::stiffness_width(facts),
        ..matrices::square_grid(facts, cell, move |i| if is_lit(i) { Role::Lit } else { Role::Label })
    }
}

fn empty_grid<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let figure = Sketch::new(scene).structure_by(Pen::Member, |_| Role::Muted).numbers().pane().helpful();
    let k = matrices::grid_or_pattern(scene, "K".into(), partial_grid(scene, 0, None), |_, _| None);
    Page::new(
        say!(facts.lang, "title-empty"),
        vec![figure, k],
        say!(facts.lang, "aggregation-empty", size = facts.mesh.dofs.len()),
    )
}

fn add<'a>(scene: Scene<'a>, e: usize) -> Page<'a> {
    let facts = scene.facts;
    let (lang, model, dofs) = (facts.lang, facts.model, facts.mesh.element_dofs(e));
    let earlier = |node: usize| facts.mesh.elements_at(node).iter().copied().filter(move |&other| other < e);
    let shared: Vec<usize> =
        model.elements[e].nodes.iter().copied().filter(|&node| earlier(node).next().is_some()).collect();
    let mut met: Vec<usize> = shared.iter().flat_map(|&node| earlier(node)).collect();
    met.sort_unstable();
    met.dedup();
    // The most telling cell is a sum of terms that are not zero.
    let weight = |&i: &usize| {
        parts(facts, (i, i), e + 1).iter().filter(|&&part| facts.shown(part) != 0.0).count() * 10
            + parts(facts, (i, i), e + 1).len()
    };
    let example = dofs.iter().copied().rev().max_by_key(weight).unwrap_or(0);

    let overlap = match shared[..] {
        [] => say!(lang, "aggregation-alone"),
        _ => {
            let (nodes, elements): (Vec<_>, Vec<_>) = (
                shared.iter().map(|&node| facts.node_id(node).to_string()).collect(),
                met.iter().map(|&other| facts.element_id(other).to_string()).collect(),
            );
            say!(
                lang,
                "aggregation-overlap",
                count = nodes.len(),
                nodes = nodes,
                met = elements.len(),
                elements = elements
            )
        }
    };
    let prose = sentences([
        Some(say!(
            lang,
            "aggregation-add",
            element = facts.element_id(e),
            nodes = facts.node_ids(e),
            dofs = numbered(dofs.iter().copied())
        )),
        // On a line no page of the mesh has shown the addresses.
        (e == 0 && facts.model.space.dimensions() == 1).then(|| say!(lang, "aggregation-addresses", dof = dofs[1] + 1)),
        Some(overlap),
    ]);
    let figure = Sketch::new(scene)
        .lighting([e])
        .structure_by(Pen::Member, |other| if other < e { Role::Plain } else { Role::Muted })
        .numbers()
        .pane();
    // Where K has to scroll, a block that lies together is kept in view as a whole.
    let (first, last) = dofs.iter().fold((example, example), |(first, last), &i| (first.min(i), last.max(i)));
    let centre = if facts.mesh.dofs.len() > 9 && last - first < 8 { (first + last) / 2 } else { example };
    let grid = partial_grid(scene, e + 1, Some(e)).highlight(centre, centre);
    let role = |other: usize, _| (other <= e).then_some(if other == e { Role::Lit } else { Role::Plain });
    let k = matrices::grid_or_pattern(scene, say!(lang, "pane-k-after", element = facts.element_id(e)), grid, role);
    let sum = Pane::formulas(
        say!(lang, if shared.is_empty() { "pane-example" } else { "pane-overlap" }),
        vec![Formula::of(Quantity::K(example, example), so_far(facts, (example, example), e + 1))],
    );
    Page::new(
        say!(lang, "title-add", element = facts.element_id(e)),
        vec![figure.helpful(), k, matrices::addressed_matrix(facts, e, Role::Lit).helpful(), sum.spare()],
        prose,
    )
}

fn add_up_to<'a>(scene: Scene<'a>, e: usize) -> Page<'a> {
    let facts = scene.facts;
    let figure = Sketch::new(scene)
        .structure_by(Pen::Member, |other| if other <= e { Role::Result } else { Role::Muted })
        .numbers()
        .pane()
        .helpful();
    let k = matrices::grid_or_pattern(
        scene,
        say!(facts.lang, "pane-k-after", element = facts.element_id(e)),
        partial_grid(scene, e + 1, None),
        |other, _| (other <= e).then_some(Role::Result),
    );
    let prose = say!(facts.lang, "aggregation-many", done = e + 1, count = facts.model.elements.len());
    Page::new(say!(facts.lang, "title-add-many"), vec![figure, k], prose)
}

fn add_springs<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let dofs: Vec<usize> =
        facts.model.springs.iter().filter_map(|spring| facts.mesh.dofs.index(spring.node, spring.dof)).collect();
    let is_sprung = move |i| facts.system.spring(i) != 0.0;
    let grid = matrices::stiffness_grid(
        facts,
        move |i, j| if i == j && is_sprung(i) { Role::Overlap } else { Role::Plain },
        move |i| if is_sprung(i) { Role::Lit } else { Role::Label },
    );
    let first = dofs.first().copied().unwrap_or(0);
    let k = matrices::grid_or_pattern(scene, "K".into(), grid.highlight(first, first), |_, _| Some(Role::Plain));
    let figure = Sketch::new(scene)
        .lighting_nodes(facts.model.springs.iter().map(|spring| spring.node))
        .structure()
        .supports()
        .node_numbers()
        .pane();
    let working = lines::working(facts, dofs.iter().take(3).map(|&i| Quantity::K(i, i))).helpful();
    Page::new(
        say!(facts.lang, "title-springs"),
        vec![figure.spare(), k, working],
        say!(facts.lang, "aggregation-springs", count = dofs.len(), dofs = numbered(dofs)),
    )
}

/// K in symbols with one cell for each pair of nodes, where one for each entry would not fit.
fn block_symbols<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let cell = move |a: usize, b: usize| {
        let shared = facts.mesh.elements_at(a).iter().filter(|&&e| facts.model.elements[e].nodes.contains(&b));
        let names: Vec<String> = shared.map(|&e| of_element("K", facts.element_id(e))).collect();
        if names.is_empty() {
            Cell::new(Content::Untouched)
        } else {
            Cell::text(names.join("+")).role_if(names.len() > 1, Role::Lit)
        }
    };
    let grid = headings::by_node(
        facts,
        vec![Band::matrix(facts.model.nodes.len(), move |node| crate::page::Heading::new(facts.node_id(node)), cell)],
    );
    let panes = vec![
        Sketch::new(scene).structure().numbers().pane().spare(),
        Pane::grid(say!(facts.lang, "pane-blocks"), grid),
    ];
    Page::new(say!(facts.lang, "title-symbols"), panes, say!(facts.lang, "aggregation-blocks"))
}

fn symbols<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    if facts.mesh.dofs.len() > 10 {
        return block_symbols(scene);
    }
    let cell = move |i, j| {
        let parts = facts.mesh.contributions(i, j);
        let spring = (i == j && facts.system.spring(i) != 0.0).then(|| "k".to_owned());
        let index = |a: usize, b: usize| sub(format!("{}{}{}", a + 1, if a.max(b) > 8 { "," } else { "" }, b + 1));
        let in_full = parts.iter().map(|&(e, a, b)| of_element("K", facts.element_id(e)) + &index(a, b));
        let in_brief = parts.iter().map(|&(e, ..)| facts.element_id(e).to_string());
        let cell = if parts.is_empty() {
            Cell::new(Content::Untouched)
        } else {
            let short = format!("({})", in_brief.chain(spring.clone()).collect::<Vec<_>>().join("+"));
            Cell { short: Some(short), ..Cell::text(in_full.chain(spring).collect::<Vec<_>>().join("+")) }
        };
        cell.role_if(parts.len() > 1, Role::Lit).naming(Quantity::K(i, j))
    };
    let n = facts.mesh.dofs.len();
    let grid = headings::by_dof(facts, vec![Band::matrix(n, move |j| headings::dof_heading(facts, j), cell)]);
    let figure = Sketch::new(scene).structure().numbers().pane().spare();
    Page::new(
        say!(facts.lang, "title-symbols"),
        vec![figure, Pane::grid(say!(facts.lang, "pane-formula", name = "K"), grid)],
        say!(facts.lang, "aggregation-symbols"),
    )
}

pub(crate) fn load_vector_table<'a>(facts: &'a Facts<'a>) -> Pane<'a> {
    let (analysis, n) = (facts.analysis, facts.mesh.dofs.len());
    let loaded: Vec<usize> =
        (0..facts.model.elements.len()).filter(|&e| !analysis.mesh.loads_on(e).is_empty()).take(4).collect();
    let mut bands =
        vec![headings::dof_words(facts, |i| i, Dof::action_name), cells::column(facts, "w", n, Quantity::W)];
    for &e in loaded.iter().filter(|_| (2..4).contains(&loaded.len())) {
        let cell = move |i| {
            analysis
                .mesh
                .element_dofs(e)
                .iter()
                .position(|&own| own == i)
                .map_or(Cell::new(Content::Untouched), |a| cells::cell(facts, Quantity::Of(e, Item::Z(a))))
        };
        let band = Band::column(of_element("z", facts.element_id(e)), cell)
            .unit(bands[1].unit.clone())
            .factored(n, facts.numbers);
        bands.push(if bands.len() == 2 { band.ruled() } else { band });
    }
    bands.extend([
        cells::column(facts, "z", n, Quantity::Z),
        cells::styled_column(facts, "f", n, Quantity::F, |_| Role::Load).ruled(),
    ]);
    // One unit serves the whole row.
    let last = bands.len() - 1;
    bands[..last].iter_mut().filter(|band| band.unit.contains(',')).for_each(|band| band.unit.clear());
    Pane::grid("f = w + z".into(), headings::by_dof(facts, bands))
}

fn load_vector<'a>(scene: Scene<'a>) -> Page<'a> {
    let facts = scene.facts;
    let analysis = facts.analysis;
    let weight = |&i: &usize| {
        usize::from(facts.shown(Quantity::W(i)) != 0.0) + 2 * usize::from(facts.shown(Quantity::Z(i)) != 0.0)
    };
    let example = (0..analysis.mesh.dofs.len().min(2000)).rev().max_by_key(weight).unwrap_or(0);
    let prose = say!(
        facts.lang,
        "aggregation-loads",
        spans = facts.model.loads.iter().any(|load| load.at_node().next().is_none())
    );
    let figure = Sketch::new(scene).structure().loads().node_numbers().pane().helpful();
    Page::new(
        say!(facts.lang, "title-load-vector"),
        vec![figure, load_vector_table(facts), lines::example(facts, Quantity::F(example)).spare()],
        prose,
    )
}
