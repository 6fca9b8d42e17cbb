//! What frames a lesson: its goal at the start, its questions on the way, and the recap at the end.

use super::sketch::Sketch;
use super::{Scene, drawings, notes};
use crate::lesson::study::Request;
use crate::lesson::{Localised, Stage, course};
use crate::page::{Block, Page, Pane, Quiz, Role, Text};
use crate::text::say;

/// The lesson's own, or else what any walkthrough or study gives.
fn ability(scene: Scene) -> String {
    let lang = scene.facts.lang;
    let usual = || say!(lang, if scene.study.is_some() { "goal-of-a-study" } else { "goal-of-any-lesson" });
    scene.facts.lesson.goal.get(lang.language).map_or_else(usual, String::from)
}

pub(super) fn goal<'a>(scene: Scene<'a>) -> Pane<'a> {
    let text = say!(scene.facts.lang, "goal-ahead", goal = ability(scene));
    Pane::new(say!(scene.facts.lang, "pane-goal"), Block::Prose(vec![text.into()])).helpful()
}

pub(super) fn recap(scene: Scene) -> Page {
    let (facts, lang) = (scene.facts, scene.facts.lang);
    let (next, printed) = (course::after(facts.lesson), scene.view.is_printed);
    let mut texts = vec![Text::new(say!(lang, "goal-reached", goal = ability(scene)), Role::Title)];
    texts.extend((scene.study.is_none() && !printed).then(|| say!(lang, "recap-practise").into()));
    let figure = if scene.study.is_some() { drawings::posed(scene) } else { drawings::outcome(scene) };
    let prose = match &next {
        Some((name, title)) => {
            say!(lang, "recap-next", title = title.get(lang.language).unwrap_or(name), name = *name, printed = printed)
        }
        None => say!(lang, "recap-last"),
    };
    // These studies solve problems of their own, and not the lesson's model.
    let is_apart = matches!(facts.lesson.study, Some((Request::Galerkin | Request::GaussQuadrature, _)));
    let mut panes = Vec::from_iter((!is_apart).then(|| figure.spare()));
    panes.push(Pane::new(say!(lang, "pane-recap"), Block::Prose(texts)));
    Page { link: next.map(|(name, _)| name.into()), ..Page::new(say!(lang, "title-recap"), panes, prose) }
}

/// A question with numbered choices, and once it is answered the verdict and `why`.
pub(super) fn quiz<'a>(
    scene: Scene<'a>,
    ask: String,
    choices: Vec<String>,
    (right, why): (usize, String),
    panes: Vec<Pane<'a>>,
) -> Page<'a> {
    let lang = scene.facts.lang;
    let choices: Vec<String> = choices.into_iter().map(|choice| choice.replace(' ', "\u{a0}")).collect();
    let numbered: Vec<String> =
        choices.iter().zip(1..).map(|(choice, number)| format!("[{number}]\u{a0}{choice}")).collect();
    let mut prose = vec![Text::new(ask, Role::Title)];
    match scene.view.answer {
        None => prose.push(Text::new(numbered.join("   "), Role::Lit)),
        Some(given) => {
            let (verdict, role) = match given {
                _ if given == right => ("right", Role::Right),
                _ if given < choices.len() => ("wrong", Role::Wrong),
                _ => ("shown", Role::Lit),
            };
            prose.extend([
                Text::new(say!(lang, "quiz-verdict", verdict = verdict, answer = &choices[right]), role),
                why.into(),
            ]);
        }
    }
    Page {
        prose,
        quiz: Some(Quiz { choices: choices.len(), right }),
        ..Page::new(say!(lang, "title-predict"), panes, String::new())
    }
}

pub(super) fn prediction(scene: Scene, stage: Stage) -> Page {
    let facts = scene.facts;
    let Some(own) = facts.lesson.predictions.get(&stage) else { return recap(scene) };
    let words = |text: &Localised| notes::filled_in(facts, text.get(facts.lang.language).unwrap_or_default());
    let figure = Sketch::new(scene).structure().supports().loads().numbers().pane();
    quiz(scene, words(&own.ask), own.choices.iter().map(words).collect(), (own.right, words(&own.why)), vec![figure])
}
