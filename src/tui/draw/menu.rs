//! The menu: the course on the left, and the chosen lesson's structure and summary on the right.

use super::{Painter, chrome, prose};
use crate::explain::Facts;
use crate::lesson::Lesson;
use crate::page::Role;
use crate::text::say;
use crate::typeset::{Area, Density, Line, Setter, Span, clip, rule, width};
use crate::walkthrough::Scene;

pub(super) fn draw(painter: &mut Painter, area: Area) {
    let state = painter.state;
    painter.lines(area, &[chrome::heading("femtutor", &say!(state.lang, "about"), area.width)]);
    let body = Area { y: 2, height: area.height - 2, ..area };
    let longest = state.menu.lessons().iter().map(|lesson| width(lesson.title(state.lang))).max().unwrap_or(0);
    let left = Area { width: (longest + 3).clamp(24, area.width / 2), ..body };
    list(painter, left);
    if let Some(lesson) = state.menu.lesson() {
        preview(painter, lesson, Area { x: left.width + 2, width: area.width - left.width - 2, ..body });
    }
}

fn list(painter: &mut Painter, area: Area) {
    let (lang, menu) = (painter.state.lang, &painter.state.menu);
    let chapters = menu.lessons().chunk_by(|a, b| a.place.0 == b.place.0);
    let is_airy = menu.lessons().len() + 2 * chapters.clone().count() <= area.height + 1;
    let (mut lines, mut index, mut chosen) = (Vec::new(), 0, 0);
    for chapter in chapters {
        lines.extend((is_airy && index > 0).then(Line::default));
        lines.push(rule(&say!(lang, format!("chapter-{}", chapter[0].place.0.key())), "", area.width, Role::Label));
        for lesson in chapter {
            let is_chosen = index == menu.selected;
            chosen = if is_chosen { lines.len() } else { chosen };
            let title = clip(lesson.title(lang), area.width - 2);
            let text = format!("{} {title}{}", if is_chosen { '▸' } else { ' ' }, " ".repeat(area.width - 2 - width(&title)));
            lines.push(Line(vec![Span { text, role: if is_chosen { Role::Lit } else { Role::Plain }, cell: Some((index, 0)) }]));
            index += 1;
        }
    }
    let top = chosen.saturating_sub(area.height / 2).min(lines.len().saturating_sub(area.height));
    let mut lines = lines.split_off(top);
    if lines.len() > area.height {
        lines[area.height - 1] = Line::of("  ↓", Role::Muted);
    }
    if top > 0 {
        lines[0] = Line::of("  ↑", Role::Muted);
    }
    painter.cells(area, &lines, true, None);
}

fn preview(painter: &mut Painter, lesson: &Lesson, area: Area) {
    let state = painter.state;
    let mut text = Vec::new();
    for (source, role) in [(&lesson.summary, Role::Plain), (&lesson.credit, Role::Muted)] {
        text.extend(source.get(state.lang).into_iter().flat_map(|words| prose(words, role, area.width)));
    }
    text.truncate(area.height.saturating_sub(7));
    let height = area.height - text.len() - 1;
    let analysis = lesson.analyse(None);
    let facts = Facts::new(lesson, &analysis, state.numbers());
    let pane = Scene::new(&facts).sketch().structure().supports().loads().settlements().titled(lesson.source.name.clone());
    painter.lines(area, &Setter::new(&pane, state.numbers(), false).set((area.width, height), Density::Normal, None));
    painter.lines(Area { y: area.y + height, height: text.len(), ..area }, &text);
}
