//! An open lesson: its heading, the panes of its page, and the prose under them.

use super::{Owner, Painter, chrome, prose};
use crate::explain::print::working;
use crate::math::Math;
use crate::page::{Account, Block, Need, Page, Pane, Role, Text};
use crate::text::{Format, Numbers, say};
use crate::tui::State;
use crate::tui::tutor::{Mode, Tutor, Wanted};
use crate::typeset::{Area, Line, ROOMY, Room, Setter, Span, arrange, clip, wrap, zoomed};
use crate::walkthrough::Scene;

/// Longer lines than this are hard to read.
const MEASURE: usize = 112;

/// The prose starts this far above the footer, unless it is longer or the tables need its rows.
fn usual_prose_rows(state: &State) -> usize {
    if state.size.1 >= 22 && state.size.0 < 100 { 5 } else { 4 }
}

fn most_prose_rows(state: &State) -> usize {
    (usize::from(state.size.1) * 2 / 5).max(4)
}

/// Lends out the page without its drawings and common factors, which take most of the time and hold no cell.
pub(in crate::tui) fn with_skeleton<T>(state: &State, use_page: impl FnOnce(Page, Scene, &Tutor) -> T) -> Option<T> {
    with_page(state, Wanted { is_skeleton: true, is_roomy: is_roomy(state) }, use_page)
}

/// The same with only the step's own panes, whatever room the screen has for more.
pub(in crate::tui) fn with_own_panes<T>(state: &State, use_page: impl FnOnce(Page, Scene, &Tutor) -> T) -> Option<T> {
    with_page(state, Wanted { is_skeleton: true, is_roomy: false }, use_page)
}

fn is_roomy(state: &State) -> bool {
    usize::from(state.size.0) >= ROOMY && state.size.1 >= 30
}

/// Lends out the open lesson's page. Prose too long for the screen gets a pane as well, where it can be read in full.
fn with_page<T>(state: &State, wanted: Wanted, use_page: impl FnOnce(Page, Scene, &Tutor) -> T) -> Option<T> {
    let tutor = state.tutor.as_ref()?;
    let is_bare = wanted.is_skeleton && state.format == Format::Factored;
    let numbers = if is_bare { Numbers::new(state.lang, Format::Plain) } else { state.numbers() };
    Some(tutor.with_page(numbers, wanted, |mut page, scene| {
        let room = usize::from(state.size.0).clamp(20, MEASURE);
        match (&tutor.prompt, &tutor.fault) {
            (Some(prompt), _) => page.prose = prompt.prose(scene),
            (_, Some(fault)) if matches!(tutor.mode, Mode::Walk) => {
                page.prose =
                    vec![Text::new(say!(state.lang, "fault-kept"), Role::Wrong), fault.render(state.lang).into()]
            }
            _ => {}
        }
        let (most, rows) = (most_prose_rows(state), || prose_lines(&page, room).len());
        if !is_surely_short(&page, room, most) && state.look.charset.apply(rows) > most && !tutor.is_practising() {
            let lines = page.prose.iter().flat_map(|text| {
                text.text
                    .lines()
                    .flat_map(|line| line.split_inclusive(". "))
                    .map(|sentence| Text::new(sentence, text.role))
            });
            let own = page.panes.iter().take_while(|pane| pane.need != Need::Extra).count();
            page.panes.insert(own, Pane::new(say!(state.lang, "pane-text"), Block::Prose(lines.collect())).spare());
        }
        use_page(page, scene, tutor)
    }))
}

/// Whether the prose would fit in these rows even if each were left two thirds empty, which saves wrapping it to find out.
fn is_surely_short(page: &Page, room: usize, rows: usize) -> bool {
    let lines = page.prose.iter().flat_map(|text| text.text.split('\n'));
    lines.map(|line| 1 + 3 * line.len() / room).sum::<usize>() <= rows
}

/// Cuts lines into their choices, which three spaces part and a bracket opens, so that the mouse can pick one.
fn with_choices(lines: Vec<Line>) -> Vec<Line> {
    let mut count = 0;
    let mut span = |text: &str| {
        let is_choice = text.starts_with(['[', '(']);
        count += usize::from(is_choice);
        Span { text: text.into(), role: Role::Lit, cell: is_choice.then(|| (0, count - 1)) }
    };
    lines
        .iter()
        .map(|line| Line(line.0.iter().flat_map(|own| own.text.split_inclusive("   ")).map(&mut span).collect()))
        .collect()
}

fn prose_lines(page: &Page, room: usize) -> Vec<Line> {
    let set = |text: &Text| match text.role {
        Role::Note => wrap(&text.text, room - 2)
            .into_iter()
            .map(|line| Line([Line::of("▌ ", Role::Note).0, Line::of(line, Role::Plain).0].concat()))
            .collect(),
        Role::Lit => with_choices(prose(&text.text, Role::Lit, room)),
        role => prose(&text.text, role, room),
    };
    page.prose.iter().flat_map(set).collect()
}

/// What the cell under the cursor is, and how it comes about.
fn inspection(page: &Page, scene: Scene, tutor: &Tutor, room: usize) -> Option<Vec<Line>> {
    let facts = scene.facts;
    let cursor = tutor.cursor.filter(|_| tutor.prompt.is_none() && tutor.fault.is_none())?;
    if let Some(explanation) =
        page.panes.get(cursor.pane)?.explanation_at(cursor.cell).filter(|_| matches!(tutor.mode, Mode::Walk))
    {
        let Account { links, meaning, idea, .. } = explanation.account();
        let working = prose(&Math::Chain(links).to_string(), Role::Title, room);
        return Some([working, prose(&format!("{meaning}. {idea}"), Role::Plain, room)].concat());
    }
    let quantity = scene.spotlight?;
    let grid = page.panes.get(cursor.pane)?.as_grid();
    let working = grid.map(|grid| {
        grid.cell(cursor.cell.0, cursor.cell.1).remark.unwrap_or_else(|| working(facts, quantity).to_string())
    });
    let mut lines = working.map_or_else(Vec::new, |working| prose(&working, Role::Title, room));
    lines.extend(prose(&format!("{}. {}", facts.meaning(quantity), facts.idea(quantity)), Role::Plain, room));
    Some(lines)
}

/// At most `rows` lines, the last of them marked if some are missing.
fn shortened(mut lines: Vec<Line>, rows: usize, room: usize) -> Vec<Line> {
    if lines.len() > rows {
        lines.truncate(rows);
        if let Some(span) = lines.last_mut().and_then(|line| line.0.last_mut()) {
            span.text = clip(&format!("{} …", span.text), room);
        }
    }
    lines
}

pub(super) fn draw(painter: &mut Painter, area: Area) {
    let state = painter.state;
    with_page(state, Wanted { is_skeleton: false, is_roomy: is_roomy(state) }, |page, scene, tutor| {
        let (stage, step) = tutor.place();
        let count = tutor.steps.iter().filter(|other| other.stage() == stage).count();
        let (place, bar) = match &tutor.mode {
            Mode::Walk if tutor.analysed.study.is_some() => {
                (format!("{} · {}/{count}", page.title, step + 1), chrome::pages(state, step, count))
            }
            Mode::Walk => {
                (format!("{} · {}/{count}", page.title, step + 1), chrome::stages(state, tutor, stage, area.width))
            }
            Mode::Why(trail) => (
                page.title.clone(),
                chrome::trail(trail.iter().map(|crumb| scene.facts.symbol(crumb.quantity)).collect(), area.width),
            ),
            Mode::Account(trail) => (
                page.title.clone(),
                chrome::trail(trail.iter().map(|(symbol, _)| symbol.clone()).collect(), area.width),
            ),
            Mode::Solo(desk) => {
                let (at, count) = desk.solo.place();
                (format!("{} · {at}/{count}", page.title), chrome::stages(state, tutor, desk.solo.stage(), area.width))
            }
            Mode::Practice(drill) => (
                format!("{} · {}/{}", page.title, drill.round.at + 1, drill.round.count()),
                chrome::stages(state, tutor, drill.round.stage, area.width),
            ),
        };
        painter.lines(
            area,
            &[chrome::heading(
                &format!("{}{}", if tutor.has_unsaved() { "* " } else { "" }, scene.facts.lesson.title(state.lang)),
                &place,
                area.width,
            )],
        );
        painter.cells(Area { y: 1, height: 1, ..area }, &[bar], Owner::Heading);

        let room = area.width.min(MEASURE);
        let ordinary = shortened(prose_lines(&page, room), most_prose_rows(state), room);
        let inspected = inspection(&page, scene, tutor, room);
        let rows = if tutor.is_zoomed && tutor.prompt.is_none() {
            2 * usize::from(inspected.is_some())
        } else {
            ordinary.len().max(if tutor.is_practising() { 5 } else { 2 })
        };
        let text = shortened(inspected.unwrap_or(ordinary), rows, room);

        let setters: Vec<Setter> = page
            .panes
            .iter()
            .enumerate()
            .map(|(i, pane)| Setter::new(pane, state.numbers(), tutor.cursor.is_some_and(|cursor| cursor.pane == i)))
            .collect();
        // A notice may take rows from the page for a moment, but does not change its layout.
        let usual = usize::from(state.size.1).saturating_sub(4 + usual_prose_rows(state));
        let room = Room { usual: Area { y: 2, height: usual, ..area }, rows: area.height - 2 - rows };
        let placements = if tutor.is_zoomed {
            let (pane, area) = (tutor.zoomed_pane(&page), Area { height: room.rows, ..room.usual });
            setters.get(pane).map(|setter| zoomed(setter, pane, area)).into_iter().collect()
        } else {
            arrange(&setters, room, page.balance, tutor.cursor.map(|cursor| cursor.pane))
        };
        for &placement in &placements {
            let cursor = tutor.cursor.filter(|cursor| cursor.pane == placement.pane).map(|cursor| cursor.cell);
            painter.pane(&setters[placement.pane], placement, cursor);
        }
        let below =
            placements.iter().map(|placement| placement.area.bottom() + 1).fold(room.usual.bottom() + 1, usize::max);
        painter.cells(Area { y: below.min(2 + room.rows), height: rows, ..area }, &text, Owner::Prose);
    });
}
