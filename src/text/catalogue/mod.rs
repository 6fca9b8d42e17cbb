//! The English and Polish message catalogues, written in Fluent under `catalogues/`.

#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Format, Numbers};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default, Serialize, Deserialize)]
pub(crate) enum Lang {
    #[default]
    En,
    Pl,
}

impl Lang {
    pub const ALL: [Lang; 2] = [Lang::En, Lang::Pl];

    pub fn code(self) -> &'static str {
        match self {
            Lang::En => "en",
            Lang::Pl => "pl",
        }
    }

    fn source(self) -> &'static str {
        match self {
            Lang::En => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
            Lang::Pl => include_str!(concat!(env!("OUT_DIR"), "/pl.ftl")),
        }
    }

    /// From a tag such as `pl`, `pl-PL` or `pl_PL.UTF-8`.
    pub fn from_tag(tag: &str) -> Option<Lang> {
        let language = tag.split(|c: char| !c.is_ascii_alphabetic()).next()?;
        Self::ALL.into_iter().find(|lang| lang.code().eq_ignore_ascii_case(language))
    }

    /// From the other ways in which people name it, such as `eng` or `polski`.
    pub fn from_name(name: &str) -> Option<Lang> {
        match name.trim().to_lowercase().as_str() {
            "eng" | "english" | "ang" | "angielski" => Some(Lang::En),
            "pol" | "polish" | "polski" => Some(Lang::Pl),
            _ => None,
        }
    }

    pub fn other(self) -> Lang {
        match self {
            Lang::En => Lang::Pl,
            Lang::Pl => Lang::En,
        }
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static ENGLISH: OnceLock<FluentBundle<FluentResource>> = OnceLock::new();
        static POLISH: OnceLock<FluentBundle<FluentResource>> = OnceLock::new();
        let bundle = match self {
            Lang::En => &ENGLISH,
            Lang::Pl => &POLISH,
        };
        bundle.get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(self.code().parse().into_iter().collect());
            bundle.set_use_isolating(false);
            let resource = FluentResource::try_new(self.source().to_owned());
            bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
            bundle
        })
    }

    pub fn say(self, message: &Message) -> String {
        self.say_about(Topic::Structure, message)
    }

    /// Titles, terms and the footer are the same on page after page, so a message without values is worded only once.
    fn say_about(self, topic: Topic, message: &Message) -> String {
        type Asked = (Lang, Topic, &'static str, Option<&'static str>);
        thread_local!(static SAID: RefCell<FxHashMap<Asked, String>> = RefCell::default());
        if !message.args.is_empty() {
            return self.worded(topic, message);
        }
        let asked = (self, topic, message.key, message.part);
        SAID.with_borrow_mut(|said| said.entry(asked).or_insert_with(|| self.worded(topic, message)).clone())
    }

    fn worded(self, topic: Topic, message: &Message) -> String {
        let bundle = self.bundle();
        let reworded = topic.prefix().and_then(|prefix| bundle.get_message(&format!("{prefix}{}", message.key)));
        let pattern = reworded.or_else(|| bundle.get_message(message.key)).and_then(|found| match message.part {
            Some(part) => Some(found.get_attribute(part)?.value()),
            None => found.value(),
        });
        debug_assert!(pattern.is_some(), "no message {} {:?}", message.key, message.part);
        let Some(pattern) = pattern else { return message.key.into() };
        let mut args = FluentArgs::new();
        for (name, argument) in &message.args {
            let value = match argument {
                Argument::Count(count) => FluentValue::from(*count),
                Argument::Number(value) => Numbers::new(self, Format::Precise).show(*value).into(),
                Argument::Text(text) => text.as_str().into(),
                Argument::Nested(inner) => self.say_about(topic, inner).into(),
                Argument::List(items) => self.list(items).into(),
            };
            args.set(*name, value);
        }
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, Some(&args), &mut errors);
        debug_assert!(errors.is_empty(), "message {}: {errors:?}", message.key);
        text.replace('\n', " ")
    }

    /// "1, 2 and 3"; a long list ends in how many more there are.
    pub fn list(self, items: &[impl ToString]) -> String {
        const LONGEST: usize = 12;
        let shown = if items.len() > LONGEST { LONGEST - 4 } else { items.len() };
        let mut words: Vec<String> = items[..shown].iter().map(ToString::to_string).collect();
        if shown < items.len() {
            words.push(say!(self, "list-more", count = items.len() - shown));
        }
        match words.split_last() {
            Some((last, first)) if !first.is_empty() => say!(self, "list-and", first = first.join(", "), last = last),
            _ => words.concat(),
        }
    }
}

/// What a lesson is about. A catalogue may word a message anew for a topic, under its key with the topic's prefix.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) enum Topic {
    #[default]
    Structure,
    Shaft,
    Heat,
}

impl Topic {
    fn prefix(self) -> Option<&'static str> {
        match self {
            Topic::Structure => None,
            Topic::Shaft => Some("shaft_"),
            Topic::Heat => Some("heat_"),
        }
    }
}

/// A language, with the words of one topic.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Voice {
    pub language: Lang,
    pub topic: Topic,
}

impl Voice {
    pub fn say(self, message: &Message) -> String {
        self.language.say_about(self.topic, message)
    }
}

impl From<Lang> for Voice {
    fn from(language: Lang) -> Self {
        Self { language, topic: Topic::Structure }
    }
}

/// A sentence whose language is not chosen yet.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Message {
    /// Keys are written out in the code, never put together, so that a test can tell which are in use.
    pub key: &'static str,
    part: Option<&'static str>,
    pub args: Vec<(&'static str, Argument)>,
}

impl Message {
    pub fn new(key: &'static str, args: Vec<(&'static str, Argument)>) -> Self {
        Self { key, part: None, args }
    }

    /// One of the message's attributes, such as its `title`, with the same values.
    pub fn part(&self, part: &'static str) -> Self {
        Self { part: Some(part), ..self.clone() }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Argument {
    Count(usize),
    Number(f64),
    Text(String),
    Nested(Message),
    List(Vec<String>),
}

macro_rules! argument_from {
    ($($source:ty => $make:expr),+ $(,)?) => {
        $(impl From<$source> for Argument {
            fn from(value: $source) -> Self {
                $make(value)
            }
        })+
    };
}

argument_from! {
    usize => Argument::Count,
    u32 => |id| Argument::Count(id as usize),
    f64 => Argument::Number,
    String => Argument::Text,
    &String => |text: &String| Argument::Text(text.clone()),
    &str => |text: &str| Argument::Text(text.into()),
    bool => |yes| Argument::Text(if yes { "yes" } else { "no" }.into()),
    Message => Argument::Nested,
    Vec<String> => Argument::List,
}

/// `msg!("key", name = value, …)` makes a [`Message`].
macro_rules! msg {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::Message::new($key, vec![$((stringify!($name), ($value).into())),*])
    };
}

/// `say!(lang, "key", name = value, …)` gives the sentence.
macro_rules! say {
    ($lang:expr, $($message:tt)+) => {
        $lang.say(&$crate::text::msg!($($message)+))
    };
}

pub(crate) use {msg, say};
