//! `--variant` and `--set`: both rewrite the lesson's `parameters`, so its text always states the model in use.

use super::syntax::{Document, Form, Value};
use super::{Problem, Refusal, Source};
use crate::text::{msg, printable_line};

#[derive(Debug, Clone, Default)]
pub(crate) struct Choices {
    /// Counted from 1.
    pub variant: Option<usize>,
    pub settings: Vec<(String, String)>,
}

/// What was typed for a value, as RON: a number as it is, anything else in quotes.
pub(super) fn literal(typed: &str) -> String {
    let typed = printable_line(typed.trim());
    if typed.parse::<f64>().is_ok_and(f64::is_finite) {
        typed
    } else {
        format!("\"{}\"", typed.replace(['"', '\\'], ""))
    }
}

pub(super) fn named(map: Value<'_>) -> Vec<(String, Value<'_>)> {
    let name = |key: Value| key.text().map_or_else(|| key.source().to_owned(), |text| text.into_owned());
    map.entries().filter_map(|(key, value)| Some((name(key?), value))).collect()
}

impl Choices {
    pub fn apply(&self, source: Source) -> Result<Source, Refusal> {
        if self.variant.is_none() && self.settings.is_empty() {
            return Ok(source);
        }
        let document = Document::parse(&source.text).map_err(|problem| source.refuse(vec![problem]))?;
        let refuse = |message| source.refuse(vec![Problem { message, span: None }]);
        let field = |wanted| named(document.root()).into_iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted));
        let parameters = field("parameters").map_or_else(Vec::new, |(_, map)| named(map));
        let mut chosen: Vec<Option<String>> = vec![None; parameters.len()];
        let position = |name: &str| parameters.iter().position(|(known, _)| known == name);

        if let Some(number) = self.variant {
            let list = field("variants").filter(|(_, list)| list.form() == Form::List);
            let variants: Vec<_> = list.into_iter().flat_map(|(_, list)| list.entries()).collect();
            let (_, variant) = variants
                .get(number.wrapping_sub(1))
                .ok_or_else(|| refuse(msg!("variant-missing", number = number, count = variants.len())))?;
            // Reading the lesson reports a name that is no parameter.
            for (name, value) in named(*variant) {
                position(&name).into_iter().for_each(|i| chosen[i] = Some(value.source().into()));
            }
        }
        for (name, typed) in &self.settings {
            let names = || parameters.iter().map(|(name, _)| name.clone()).collect::<Vec<_>>();
            let unknown = || refuse(msg!("parameter-missing", name = name, count = parameters.len(), names = names()));
            chosen[position(name).ok_or_else(unknown)?] = Some(literal(typed));
        }
        Ok(source.rewritten(
            parameters.iter().zip(chosen).filter_map(|((_, value), new)| Some((value.span(), new?))).collect(),
        ))
    }
}
