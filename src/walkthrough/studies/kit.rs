//! What studies are built from: dials, questions, plain tables, and drawings of other models.

use std::rc::Rc;
use std::sync::Arc;

use crate::explain::print::links;
use crate::explain::{Facts, Quantity};
use crate::math::Math;
use crate::page::{
    Account, Balance, Band, Block, Cell, Content, Dial, Explanation, Figure, Formula, Grid, Heading, Page, Pane, Role,
};
use crate::text::{Message, Numbers, Voice, say};
use crate::walkthrough::prose::sentences;
use crate::walkthrough::{AnalysedLesson, Scene, framing};

pub(super) fn number(value: f64) -> Cell {
    Cell::new(Content::Number(value))
}

pub(super) fn count(value: usize) -> Cell {
    Cell::new(Content::Exact(value as f64))
}

/// Zero for what is only noise beside `scale`.
pub(super) fn cleaned(value: f64, scale: f64) -> f64 {
    if value.abs() <= 1e-10 * scale { 0.0 } else { value }
}

/// A label, and the cells after it.
pub(super) type Row = (String, Vec<Cell>);

/// Where one of the page's two dials stands, among `count` positions.
pub(crate) fn dial(scene: Scene, which: usize, count: usize, start: usize) -> Dial {
    Dial { position: scene.view.dials[which].unwrap_or(start).min(count - 1), count, is_listed: false }
}

/// A page of a study, whose message has a `title`.
pub(crate) fn sheet<'a>(scene: Scene<'a>, text: Message, panes: Vec<Pane<'a>>) -> Page<'a> {
    let facts = scene.facts;
    Page::new(facts.lang.say(&text.part("title")), panes, facts.lang.say(&text))
}

/// A question, whose message has its `choices` and says `why`.
/// The panes `shown` appear once it is answered.
pub(crate) fn quiz<'a>(
    scene: Scene<'a>,
    text: Message,
    right: usize,
    panes: Vec<Pane<'a>>,
    shown: Vec<Pane<'a>>,
) -> Page<'a> {
    let lang = scene.facts.lang;
    let part = |name| lang.say(&text.part(name));
    let choices = part("choices").split(" / ").map(String::from).collect();
    let mut page = framing::quiz(scene, lang.say(&text), choices, (right, part("why")), panes);
    if scene.view.answer.is_some() {
        page.panes.extend(shown);
    }
    page
}

/// A page whose tables need more of the width than a drawing usually leaves them.
pub(super) fn widened(page: Page) -> Page {
    Page { balance: Balance::Even, ..page }
}

/// A table of ready cells under `(label, unit)` headings. The row `lit` stands out.
pub(crate) fn table<'a>(
    title: String,
    corner: String,
    columns: Vec<(String, String)>,
    rows: Vec<Row>,
    lit: Option<usize>,
) -> Pane<'a> {
    let (length, rows) = (rows.len(), Rc::new(rows));
    let band = |(index, (label, unit)): (usize, (String, String))| {
        let own = rows.clone();
        let is_words = rows.iter().all(|(_, cells)| matches!(cells[index].content, Content::Text(_)));
        Band {
            flush_left: is_words,
            ..Band::column(label, move |row| own[row].1[index].clone().role_if(Some(row) == lit, Role::Lit)).unit(unit)
        }
    };
    let bands = columns.into_iter().enumerate().map(band).collect();
    // A cursor starts on the lit row's first entry, which in a row of totals may be its last cell.
    let first = |row: usize| rows[row].1.iter().position(|cell| cell.content != Content::Blank).unwrap_or(0);
    let highlight = lit.map(|row| (row, first(row)));
    let heading = move |row: usize| Heading {
        role: if Some(row) == lit { Role::Lit } else { Role::Label },
        ..Heading::new(&rows[row].0)
    };
    Pane::grid(title, Grid { highlight, ..Grid::new(length, heading, bands).corner(corner) })
}

/// A heading from the catalogue, with no unit.
pub(crate) fn head(scene: Scene, key: &'static str) -> (String, String) {
    (say!(scene.facts.lang, key), String::new())
}

/// A drawing of another model. Drawings own their geometry, so it outlives that model's scene.
pub(crate) fn drawing_of<'a>(
    scene: Scene<'a>,
    analysed: &AnalysedLesson,
    draw: impl for<'b> FnOnce(Scene<'b>) -> Pane<'b>,
) -> Pane<'a> {
    let facts = scene.facts;
    let facts = Facts::new(&analysed.lesson, &analysed.analysis, facts.numbers);
    let pane = draw(Scene { view: scene.view, ..Scene::new(&facts) });
    Pane::figure(pane.title, if let Block::Figure(figure) = pane.block { figure } else { Figure::default() })
}

pub(crate) fn lines<'a>(title: String, lines: impl IntoIterator<Item = Math>) -> Pane<'a> {
    Pane::formulas(title, lines.into_iter().map(Formula::from).collect())
}

pub(crate) fn numeral(scene: Scene, value: f64) -> Math {
    scene.facts.numbers.usual(value).into()
}

pub(crate) fn show(scene: Scene, value: f64) -> String {
    scene.facts.numbers.show(value)
}

/// A number of a study's own. `links` are its symbol, its formula and the substitution, as far as it has them, and then
/// its value. The message says what it is, and its `idea` gives the thought behind the formula.
pub(crate) fn explanation(lang: Voice, text: Message, links: Vec<Math>, operands: Vec<Explanation>) -> Explanation {
    Explanation::new(move || Account {
        links: links.clone(),
        meaning: lang.say(&text),
        idea: lang.say(&text.part("idea")),
        operands: operands.clone(),
    })
}

/// A quantity of another model than the open lesson's, with all that it comes from.
pub(super) fn explanation_in(analysed: Arc<AnalysedLesson>, numbers: Numbers, quantity: Quantity) -> Explanation {
    Explanation::new(move || {
        let facts = Facts::new(&analysed.lesson, &analysed.analysis, numbers);
        let operands = facts.formula(quantity).map(|expr| expr.operands()).unwrap_or_default();
        // A study meshes a patch in several ways, and the numbers of nodes and elements mean something else in each.
        let (elements, nodes) = (&facts.model.elements, facts.model.nodes.len());
        let mesh = analysed
            .lesson
            .has_patches
            .then(|| say!(facts.lang, "why-mesh", count = elements.len(), kind = elements[0].kind.name, nodes = nodes));
        Account {
            links: links(&facts, quantity),
            meaning: facts.meaning(quantity),
            idea: sentences([Some(facts.idea(quantity)), mesh]),
            operands: operands.into_iter().map(|operand| explanation_in(analysed.clone(), numbers, operand)).collect(),
        }
    })
}
