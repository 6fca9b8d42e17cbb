//! All that the interface remembers, and the questions that the key table asks of it.

use super::menu::Menu;
use super::theme::Theme;
use super::tutor::Tutor;
use crate::fem::Method;
use crate::lesson::Stage;
use crate::text::{Format, Lang, Message, Numbers};
use crate::walkthrough::Worked;

pub(crate) struct State {
    pub(super) lang: Lang,
    pub(super) format: Format,
    pub(super) theme: Theme,
    /// The boundary method asked for on the command line.
    pub(super) method: Option<Method>,
    pub(super) size: (u16, u16),
    pub(super) menu: Menu,
    /// The open lesson, in front of the menu.
    pub(super) tutor: Option<Tutor>,
    /// The help's first visible line, while it is open.
    pub(super) help: Option<usize>,
    /// Stands in for the footer until the next key.
    pub(super) notice: Option<Message>,
}

impl State {
    pub fn new(lang: Lang, method: Option<Method>) -> Self {
        Self { lang, format: Format::default(), theme: Theme::default(), method, size: (80, 24), menu: Menu::default(), tutor: None, help: None, notice: None }
    }

    pub fn open(&mut self, worked: Worked, stage: Option<Stage>) {
        self.notice = worked.lesson.warnings(&worked.analysis).map(|warnings| warnings.problems[0].message.clone());
        let mut tutor = Tutor::new(worked);
        stage.into_iter().for_each(|stage| tutor.go_to_stage(stage));
        self.tutor = Some(tutor);
    }

    pub(super) fn numbers(&self) -> Numbers {
        Numbers::new(self.lang, self.format)
    }

    /// The lesson, unless the help covers it.
    fn front(&self) -> Option<&Tutor> {
        self.tutor.as_ref().filter(|_| self.help.is_none())
    }

    pub(super) fn is_helping(&self) -> bool {
        self.help.is_some()
    }

    pub(super) fn is_in_menu(&self) -> bool {
        self.tutor.is_none() && self.help.is_none()
    }

    pub(super) fn has_page(&self) -> bool {
        self.front().is_some()
    }

    pub(super) fn is_walking(&self) -> bool {
        self.front().is_some()
    }

    pub(super) fn can_advance(&self) -> bool {
        self.is_walking() && self.front().is_some_and(|tutor| tutor.at + 1 < tutor.steps.len())
    }

    pub(super) fn can_step_back(&self) -> bool {
        self.is_walking() && self.front().is_some_and(|tutor| tutor.at > 0)
    }

    pub(super) fn is_at_boundary(&self) -> bool {
        self.is_walking() && self.front().is_some_and(|tutor| tutor.step().stage() == Stage::Boundary)
    }

    pub(super) fn is_inspecting(&self) -> bool {
        self.front().is_some_and(|tutor| tutor.cursor.is_some() && tutor.shape.has_cells)
    }

    pub(super) fn can_inspect(&self) -> bool {
        self.front().is_some_and(|tutor| tutor.shape.can_inspect)
    }

    /// Whether Esc has something to close before it goes up to the menu.
    pub(super) fn can_leave(&self) -> bool {
        self.is_helping() || self.front().is_some_and(|tutor| tutor.cursor.is_some() || tutor.is_zoomed)
    }
}
