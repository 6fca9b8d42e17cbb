//! What is wrong with a lesson, shown with the lines concerned.

use std::sync::Arc;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::syntax::Span;
use crate::text::{Lang, Message, printable, say};

const MOST_SHOWN: usize = 20;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Problem {
    pub message: Message,
    pub span: Option<Span>,
}

impl Problem {
    pub fn at(span: Span, message: Message) -> Self {
        Self { message, span: Some(span) }
    }
}

/// All that was found wrong with one lesson.
#[derive(Debug, Clone)]
pub(crate) struct Refusal {
    /// The lesson as the user named it.
    pub name: String,
    pub text: Arc<str>,
    pub problems: Vec<Problem>,
}

impl Refusal {
    /// A refusal that concerns no particular line.
    pub fn whole(name: &str, message: Message) -> Self {
        Self { name: name.into(), text: "".into(), problems: vec![Problem { message, span: None }] }
    }

    pub fn render(&self, lang: Lang) -> String {
        self.render_as(&say!(lang, "label-error"), lang)
    }

    pub fn render_as(&self, label: &str, lang: Lang) -> String {
        let mut parts: Vec<String> =
            self.problems.iter().take(MOST_SHOWN).map(|problem| self.one(problem, label, lang)).collect();
        if self.problems.len() > MOST_SHOWN {
            parts.push(say!(lang, "problems-more", count = self.problems.len() - MOST_SHOWN));
        }
        printable(&parts.join("\n\n"))
    }

    fn one(&self, problem: &Problem, label: &str, lang: Lang) -> String {
        let message = lang.say(&problem.message);
        let Some(span) = &problem.span else { return format!("{label}: {}: {message}", self.name) };
        let start = self.text[..span.start].rfind('\n').map_or(0, |at| at + 1);
        let end = self.text[span.start..].find('\n').map_or(self.text.len(), |length| span.start + length);
        let snippet = Snippet::source(&self.text[start..end])
            .line_start(self.text[..start].matches('\n').count() + 1)
            .path(self.name.as_str())
            .annotation(AnnotationKind::Primary.span(span.start - start..span.end.min(end) - start));
        let group: Group = Level::ERROR.with_name(label).primary_title(message).element(snippet);
        Renderer::plain().term_width(100).render(&[group])
    }
}
