//! How each action changes the state.

use tui_input::InputRequest;

use super::action::Action;
use super::cursor::{Cursor, Way};
use super::job::{Effect, Exercise, Purpose};
use super::tutor::{Mode, PageSummary, Tutor};
use super::typing::LONGEST_LINE;
use super::{State, draw, when};
use crate::fem::Method;
use crate::lesson::{Choices, Lesson, Source, Stage};
use crate::page::Page;
use crate::practice::progress::{self, Activity};
use crate::text::{msg, printable_line};
use crate::walkthrough::{AnalysedLesson, Scene, glossary};

impl State {
    pub(super) fn update(&mut self, action: Action) -> Option<Effect> {
        if action == Action::Suspend {
            return Some(Effect::Suspend);
        }
        if !matches!(action, Action::Resize(..) | Action::Reload) {
            self.notice = None;
        }
        if self.update_show(action) {
            self.settle();
            return None;
        }
        let action = self.mouse(action)?;
        let is_leaving = matches!(action, Action::Quit | Action::Abort)
            || (action == Action::Back && !when::can_leave(self))
            || (action == Action::Follow && when::has_next_lesson(self));
        self.note_place(is_leaving);
        let parked = self.parked.iter().filter(|_| action == Action::Quit);
        let would_lose =
            is_leaving && action != Action::Abort && self.tutor.iter().chain(parked).any(Tutor::has_unsaved);
        if !std::mem::replace(&mut self.is_warned, would_lose) && would_lose {
            self.notice = Some(msg!("notice-unsaved"));
            return None;
        }
        let mut effect = None;
        match action {
            Action::Follow => return self.follow(),
            Action::Method | Action::Exact | Action::Reload => return self.analyse_again(action),
            Action::Edit | Action::Undo | Action::Save | Action::GoToElement => effect = self.begin_change(action),
            Action::Quit | Action::Abort => {
                self.update_desk(action);
                return Some(Effect::Quit);
            }
            Action::Level => self.change_level(),
            Action::HandIn => effect = self.hand_in(),
            Action::Review if self.tutor.is_none() => effect = self.begin_review(),
            Action::Review => effect = self.review_next(),
            Action::Resize(columns, rows) => self.size = (columns, rows),
            Action::Language => (self.lang, effect) = (self.lang.other(), Some(Effect::RememberLanguage)),
            Action::Theme => {
                (self.look.theme, effect) = (self.look.theme.next(), Some(Effect::RememberTheme));
                self.notice = Some(msg!(self.look.theme.key()));
            }
            Action::Motion => {
                (self.look.is_still, effect) = (!self.look.is_still, Some(Effect::RememberMotion));
                self.notice = Some(msg!("notice-motion", still = self.look.is_still));
            }
            Action::Help => (self.help, self.shows_glossary) = (self.help.xor(Some(0)), false),
            Action::Glossary => {
                self.page_terms =
                    draw::with_skeleton(self, |page, _, _| glossary::used_by(&page, self.voice())).unwrap_or_default();
                (self.help, self.shows_glossary) = (Some(0), self.help.is_none() || !self.shows_glossary)
            }
            _ if self.help.is_some() => self.update_help(action),
            _ if self.tutor.as_ref().is_some_and(|tutor| tutor.prompt.is_some()) => effect = self.update_prompt(action),
            Action::Format => {
                self.format = self.format.next();
                self.notice = Some(msg!(self.format.key()));
            }
            _ if self.tutor.as_ref().is_some_and(|tutor| tutor.round().is_some()) => effect = self.update_drill(action),
            _ if self.tutor.as_ref().is_some_and(|tutor| tutor.solo().is_some()) => self.update_desk(action),
            _ if self.tutor.is_some() => {
                self.update_tutor(action);
                if matches!(action, Action::Next | Action::Stage(_) | Action::NextStage) {
                    self.draw_veil();
                }
            }
            _ => effect = self.update_menu(action),
        }
        self.settle();
        effect
    }

    /// Pasted text is text wherever that is being typed, and never keys.
    pub(super) fn paste(&mut self, text: &str) {
        let takes_text = (when::is_typing(self) || when::is_in_menu(self)) && !self.show.is_blank;
        if !takes_text {
            return self.notice = Some(msg!("notice-pasted"));
        }
        for c in printable_line(text.trim()).chars().take(LONGEST_LINE) {
            self.update(Action::Type(InputRequest::InsertChar(c)));
        }
    }

    /// Records where the learner is: whenever the stage changes, and to the step on leaving.
    fn note_place(&mut self, is_leaving: bool) {
        let Some((stage, step)) = self.tutor.as_ref().filter(|tutor| !tutor.is_practising()).map(|tutor| tutor.place())
        else {
            return;
        };
        let noted = self.lesson_progress().and_then(|lesson| lesson.resume);
        // Merely opening a lesson must not cost the place at which it was left.
        let is_start = (stage, step) == (Stage::Problem, 0) && noted.is_some();
        if !is_start && noted.is_none_or(|noted| noted.0 != stage || (is_leaving && noted.1 != step)) {
            self.record(stage, Activity::Saw { step });
        }
    }

    /// How far a move or a leap goes, with up as negative.
    fn distance(&self, action: Action) -> isize {
        let leap = (self.size.1 as isize - 10).max(4);
        match action {
            Action::Move(Way::Up) => -1,
            Action::Move(Way::Down) => 1,
            Action::Leap(Way::Up) => -leap,
            Action::Leap(Way::Down) => leap,
            Action::First => isize::MIN,
            Action::Last => isize::MAX,
            _ => 0,
        }
    }

    fn update_help(&mut self, action: Action) {
        let top = self.help.filter(|_| action != Action::Back);
        self.help = top.map(|top| top.saturating_add_signed(self.distance(action)).min(draw::help_overflow(self)));
    }

    fn update_menu(&mut self, action: Action) -> Option<Effect> {
        match action {
            Action::Type(request) => super::typing::edit(self.menu.filter.get_or_insert_default(), request),
            Action::Back => self.menu.filter = None,
            Action::Choose(index) => self.menu.shift(index as isize - self.menu.selected() as isize),
            _ => self.menu.shift(self.distance(action)),
        }
        let exercise = match action {
            Action::Open | Action::Resume => None,
            Action::Practise => Some(Exercise::Round),
            Action::Solve { is_exam } => Some(Exercise::Whole { is_exam }),
            _ => return None,
        };
        let lesson = self.menu.lesson()?.clone();
        self.review.clear();
        let place = self.lesson_progress().and_then(|lesson| lesson.resume).filter(|_| action == Action::Resume);
        let method = self.method;
        Purpose::Open { place: place.unwrap_or((Stage::Problem, 0)), exercise }.by(move || {
            // A file may have changed since its folder was listed.
            let fresh = lesson
                .source
                .path
                .as_deref()
                .map(|path| Lesson::read(Source::from_file(path)?.renamed(lesson.source.name.clone())));
            AnalysedLesson::new(fresh.unwrap_or(Ok(lesson))?, method)
        })
    }

    /// A study is an aside; the next lesson takes this one's place.
    fn follow(&self) -> Option<Effect> {
        let name = self.tutor.as_ref()?.summary.link.clone()?;
        let purpose = if when::has_next_lesson(self) {
            Purpose::Open { place: (Stage::Problem, 0), exercise: None }
        } else {
            Purpose::Aside
        };
        purpose.by(move || AnalysedLesson::new(Lesson::open(name.as_ref(), &Choices::default())?, None))
    }

    /// Another analysis of the open lesson: by the next boundary method, in other numbers, or from its file as it now is.
    fn analyse_again(&self, action: Action) -> Option<Effect> {
        let tutor = self.tutor.as_ref()?;
        let (analysed, choices, method) =
            (tutor.analysed.clone(), tutor.choices.clone(), tutor.analysed.analysis.boundary.method);
        if action == Action::Method {
            return Purpose::Method.by(move || {
                AnalysedLesson::new(
                    analysed.lesson.clone(),
                    Some(Method::ALL[(method as usize + 1) % Method::ALL.len()]),
                )
            });
        }
        if action == Action::Exact {
            return Purpose::Exact.by(move || {
                AnalysedLesson::new(
                    analysed.lesson.reread(|reading| reading.exact = Some(!analysed.lesson.is_exact))?,
                    Some(method),
                )
            });
        }
        let path = analysed.lesson.source.path.clone()?;
        Purpose::Reload.by(move || {
            let name = analysed.lesson.source.name.clone();
            let lesson = Lesson::chosen(Source::from_file(&path)?.renamed(name), &choices)?;
            // The method in use stays, unless the file now asks for another.
            let method = if lesson.method == analysed.lesson.method { method } else { lesson.method };
            AnalysedLesson::new(lesson, Some(method))
        })
    }

    fn update_tutor(&mut self, action: Action) {
        let leap = self.distance(action).unsigned_abs();
        let cycled = matches!(action, Action::NextPane | Action::PreviousPane).then(|| {
            let cycle = |page: Page<'_>, _: Scene<'_>, tutor: &Tutor| {
                Cursor::cycled(tutor.cursor, &page, action == Action::NextPane, tutor.is_zoomed)
            };
            // The first Tab enters one of the step's own panes, if any takes a cursor.
            let is_first = self.tutor.as_ref().is_some_and(|tutor| tutor.cursor.is_none() && !tutor.is_zoomed);
            let own = if is_first { draw::with_own_panes(self, cycle) } else { None };
            own.filter(Option::is_some).or_else(|| draw::with_skeleton(self, cycle))
        });
        let Some(tutor) = &mut self.tutor else { return };
        let stage = tutor.step().stage() as usize;
        match action {
            Action::Previous | Action::Back
                if matches!(tutor.mode, Mode::Why(_) | Mode::Account(_)) && !tutor.is_zoomed =>
            {
                tutor.retrace(action == Action::Back)
            }
            Action::Previous if matches!(tutor.mode, Mode::Why(_) | Mode::Account(_)) => tutor.retrace(false),
            Action::Next if tutor.summary.quiz.is_some() => tutor.view.answer = Some(usize::MAX),
            Action::Choose(choice) => {
                if let Some(quiz) = tutor.summary.quiz.filter(|quiz| choice < quiz.choices) {
                    tutor.view.answer = Some(choice);
                    self.record(
                        Stage::ALL[stage],
                        Activity::Answered { is_first_try: choice == quiz.right, mistakes: Vec::new() },
                    );
                }
            }
            Action::Dial(which, by) => {
                tutor.view.dials[which] =
                    tutor.summary.dials[which].map(|dial| dial.position.saturating_add_signed(by).min(dial.count - 1))
            }
            Action::Next => tutor.go_to(tutor.at + 1),
            Action::Previous => tutor.go_to(tutor.at.saturating_sub(1)),
            Action::First => tutor.go_to(0),
            Action::Last => tutor.go_to(usize::MAX),
            Action::Stage(index) => tutor.go_to_stage(Stage::ALL[index]),
            Action::NextStage => Stage::ALL.get(stage + 1).into_iter().for_each(|&next| tutor.go_to_stage(next)),
            Action::PreviousStage => tutor.go_to_stage(Stage::ALL[stage.saturating_sub(1)]),
            Action::NextPane | Action::PreviousPane => tutor.cursor = cycled.flatten().flatten(),
            Action::Pick(cursor) => tutor.cursor = Some(cursor),
            Action::Move(way) => tutor.cursor = tutor.cursor.map(|cursor| cursor.moved(way, 1)),
            Action::Leap(way) => tutor.cursor = tutor.cursor.map(|cursor| cursor.moved(way, leap)),
            Action::Zoom => {
                tutor.is_zoomed = !tutor.is_zoomed;
                tutor.cursor = tutor.cursor.filter(|_| tutor.summary.has_cells);
            }
            Action::Turn(about, tilt) => {
                tutor.view.turn = ((tutor.view.turn.0 + about).rem_euclid(24), (tutor.view.turn.1 + tilt).clamp(-10, 6))
            }
            Action::Measure => tutor.view.measure += 1,
            Action::Means => tutor.view.swaps_means = !tutor.view.swaps_means,
            Action::Unfold => tutor.unfold(),
            Action::Explain => tutor.explain(),
            Action::Practise => self.practise(Stage::ALL[stage]),
            Action::Solve { is_exam } => self.solve(is_exam),
            Action::Back if tutor.fault.is_some() => tutor.fault = None,
            Action::Back if tutor.is_zoomed => {
                (tutor.is_zoomed, tutor.cursor) = (false, tutor.cursor.filter(|_| tutor.summary.has_cells))
            }
            Action::Back if tutor.cursor.is_some() => tutor.cursor = None,
            Action::Back => {
                self.menu.wanted = Some(progress::key(&tutor.analysed.lesson));
                self.tutor = self.parked.pop();
            }
            _ => {}
        }
    }

    /// Keeps the cursor inside the page as it now is, and notes what the page offers.
    pub(super) fn settle(&mut self) {
        let survey = |page: Page<'_>, _: Scene<'_>, tutor: &Tutor| {
            let cursor = tutor.cursor.and_then(|cursor| cursor.within(&page));
            let pane = cursor.map(|cursor| &page.panes[cursor.pane]);
            let explanation = pane.zip(cursor).and_then(|(pane, cursor)| pane.explanation_at(cursor.cell));
            let summary = PageSummary {
                can_inspect: Cursor::cycled(None, &page, true, tutor.is_zoomed).is_some(),
                dials: [0, 1].map(|which| page.dials.get(which).copied()),
                quiz: page.quiz.filter(|_| tutor.view.answer.is_none()),
                motion: page.motion,
                link: page.link.clone(),
                account: explanation.map(|explanation| explanation.account().links[0].to_string()),
                has_cells: pane.is_some_and(|pane| pane.extent().0 > 0),
                under_cursor: pane.zip(cursor).and_then(|(pane, cursor)| pane.quantity_at(cursor.cell)),
            };
            (cursor, summary)
        };
        // The panes that fill a large screen matter here only if the cursor is in one, or could enter no other.
        let has_cursor = self.tutor.as_ref().is_some_and(|tutor| tutor.cursor.is_some());
        let suffices =
            |(cursor, summary): &(Option<Cursor>, PageSummary)| summary.can_inspect && cursor.is_some() == has_cursor;
        let settled = draw::with_own_panes(self, survey).filter(suffices).or_else(|| draw::with_skeleton(self, survey));
        if let (Some(tutor), Some(settled)) = (&mut self.tutor, settled) {
            // A study may start to show a mechanism without leaving its page.
            tutor.is_fresh |= tutor.summary.motion != settled.1.motion;
            (tutor.cursor, tutor.summary) = settled;
        }
        self.note_place(false);
    }
}
