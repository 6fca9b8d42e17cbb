//! The results alone, as tables.

use std::io::{self, Write};

use super::text::{write_heading, write_pane};
use crate::explain::Facts;
use crate::walkthrough::Scene;

pub(crate) fn write(facts: &Facts, out: &mut impl Write) -> io::Result<()> {
    write_heading(facts.lesson.title(facts.lang), "=", out)?;
    Scene::new(facts).result_tables().iter().try_for_each(|pane| write_pane(pane, facts.numbers, usize::MAX, out))
}
