//! An open lesson: the current step, and where the learner is looking in it.

use std::sync::Arc;

use tui_input::Input;

use super::cursor::{Cursor, main_pane};
use super::desk::Desk;
use super::prompt::Prompt;
use super::recall::Recall;
use super::typing::with_caret;
use crate::explain::{Facts, Quantity};
use crate::lesson::{Choices, Datum, Refusal, Stage};
use crate::page::{Dial, Motion, Page, Quiz};
use crate::practice::Round;
use crate::practice::solo::Solo;
use crate::text::Numbers;
use crate::walkthrough::lettering::relettered;
use crate::walkthrough::{self, AnalysedLesson, Fold, Opened, Scene, Seen, Step, View, page_among, screen, why};

/// Large analyses take much memory, so undo does not keep them all.
const DEEPEST_UNDO: usize = 50;

/// What the key table needs to know of the current page, noted after each update so that it need not be built again.
#[derive(Debug, Clone, Default)]
pub(super) struct PageSummary {
    /// The lesson or study to which the page points.
    pub link: Option<String>,
    pub can_inspect: bool,
    /// Whether the cursor's pane has anything to move over.
    pub has_cells: bool,
    pub under_cursor: Option<Quantity>,
    /// The symbol of the number under the cursor, if it has an account instead.
    pub account: Option<String>,
    pub dials: [Option<Dial>; 2],
    /// A question that is still open.
    pub quiz: Option<Quiz>,
    pub motion: Option<Motion>,
}

/// One step down a trail of derivations: the number opened, and where the cursor was.
#[derive(Debug, Clone, Copy)]
pub(super) struct Crumb {
    pub quantity: Quantity,
    pub from: Option<Cursor>,
}

pub(super) struct Drill {
    pub round: Round,
    pub input: Input,
}

/// How much of a page is wanted.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    /// Nobody will see it.
    pub is_skeleton: bool,
    /// The screen has room for more than the step's own panes.
    pub is_roomy: bool,
}

pub(super) enum Mode {
    Walk,
    /// Never empty.
    Why(Vec<Crumb>),
    /// The same for numbers that are no quantities: the symbol of each, and where the cursor was when it was opened.
    Account(Vec<(String, Cursor)>),
    Practice(Box<Drill>),
    Solo(Box<Desk>),
}

pub(super) struct Tutor {
    pub mode: Mode,
    pub analysed: Arc<AnalysedLesson>,
    pub steps: Vec<Step>,
    pub at: usize,
    /// The folds that the learner has opened, and the elements of a large model that they have asked to see.
    pub opened: Opened,
    pub view: View,
    pub cursor: Option<Cursor>,
    pub is_zoomed: bool,
    /// Whether the step's new numbers are still to be predicted.
    pub is_veiled: bool,
    pub seen: Seen,
    /// Whether the step has only just come up, so that its drawing may move.
    pub is_fresh: bool,
    pub summary: PageSummary,
    pub prompt: Option<Prompt>,
    /// The lesson before each change, oldest first.
    pub history: Vec<Arc<AnalysedLesson>>,
    /// The text as it was last read or saved.
    pub saved: Arc<str>,
    /// The variant and the settings to apply when the file is read again.
    pub choices: Choices,
    /// Why the file as it now stands could not be read.
    pub fault: Option<Refusal>,
    recall: Recall,
}

impl Tutor {
    pub fn new(analysed: AnalysedLesson) -> Self {
        let opened = Opened::default();
        let steps = walkthrough::steps(&analysed, &opened);
        Self {
            prompt: None,
            history: Vec::new(),
            saved: analysed.lesson.source.text.clone(),
            choices: Choices::default(),
            fault: None,
            recall: Recall::default(),
            mode: Mode::Walk,
            analysed: analysed.into(),
            steps,
            at: 0,
            opened,
            view: View::default(),
            cursor: None,
            is_zoomed: false,
            is_veiled: false,
            seen: Seen::default(),
            is_fresh: true,
            summary: PageSummary::default(),
        }
    }

    pub fn step(&self) -> Step {
        self.steps[self.at]
    }

    pub fn go_to(&mut self, index: usize) {
        self.is_fresh |= index.min(self.steps.len() - 1) != self.at;
        self.at = index.min(self.steps.len() - 1);
        self.view = View { turn: self.view.turn, measure: self.view.measure, ..View::default() };
        (self.cursor, self.is_zoomed, self.is_veiled) = (None, false, false);
    }

    /// A mechanism's steps end early; a later stage leads to where they stop.
    pub fn go_to_stage(&mut self, stage: Stage) {
        self.go_to(self.steps.partition_point(|step| step.stage() < stage));
    }

    /// Gives an element its own steps, and goes to them in this stage, or else in the element stage.
    pub fn go_to_element(&mut self, e: usize) {
        let stage = Some(self.step().stage())
            .filter(|stage| matches!(stage, Stage::Aggregation | Stage::Forces))
            .unwrap_or(Stage::Elements);
        self.opened.open(Fold::Element(e));
        (self.steps, self.seen) = (walkthrough::steps(&self.analysed, &self.opened), Seen::default());
        self.go_to(self.steps.iter().position(|step| step.stage() == stage && step.element() == Some(e)).unwrap_or(0));
    }

    /// Puts the steps that this one stands in for in its place.
    pub fn unfold(&mut self) {
        self.step().fold().into_iter().for_each(|fold| self.opened.open(fold));
        let (stage, element) = (self.step().stage(), self.step().element());
        let is_alike = |step: &Step| (step.stage(), step.element()) == (stage, element);
        let earlier = self.steps[..self.at].iter().filter(|step| is_alike(step)).count();
        (self.steps, self.seen) = (walkthrough::steps(&self.analysed, &self.opened), Seen::default());
        let mut alike = (0..self.steps.len()).filter(|&at| is_alike(&self.steps[at]));
        let place = alike.nth(earlier).unwrap_or(0);
        self.go_to(place);
    }

    /// Takes another analysis of the lesson, and stays on the same step or the nearest that it has.
    pub fn replace(&mut self, analysed: Arc<AnalysedLesson>) {
        let steps = walkthrough::steps(&analysed, &self.opened);
        let kept = self.steps[..=self.at].iter().rev().find_map(|old| steps.iter().position(|new| new == old));
        let is_same = kept.is_some_and(|index| steps[index] == self.step());
        (self.analysed, self.steps, self.prompt, self.summary.under_cursor) = (analysed, steps, None, None);
        (self.seen, self.is_veiled) = (Seen::default(), false);
        if is_same { self.at = kept.unwrap_or(0) } else { self.go_to(kept.map_or(0, |index| index + 1)) }
    }

    /// Builds the current page and lends it out.
    pub fn with_page<T>(
        &self,
        numbers: Numbers,
        Wanted { is_skeleton, is_roomy }: Wanted,
        use_page: impl FnOnce(Page, Scene) -> T,
    ) -> T {
        let practised = self.round().map(|round| &round.analysed).or(self.solo().map(|solo| &solo.analysed));
        let analysed = practised.unwrap_or(&self.analysed);
        let kept = self.recall.of(analysed, numbers);
        let facts = kept.facts(analysed);
        let scene = Scene { view: self.view, is_skeleton, study: analysed.study.as_deref(), ..Scene::new(&facts) };
        let use_page = |page: Page<'_>, scene: Scene<'_>| use_page(relettered(&facts, page), scene);
        match &self.mode {
            Mode::Practice(drill) => {
                use_page(drill.round.page(scene, drill.input.value(), &with_caret(&drill.input)), scene)
            }
            Mode::Solo(desk) => use_page(desk.solo.page(scene, desk.input.value(), &with_caret(&desk.input)), scene),
            Mode::Why(trail) => use_page(why::why(scene, trail[trail.len() - 1].quantity), scene),
            Mode::Account(trail) => {
                let open = |page: Page<'_>, (_, cursor): &(String, Cursor)| {
                    let explanation = page.panes.get(cursor.pane).and_then(|pane| pane.explanation_at(cursor.cell))?;
                    Some(why::account(numbers.lang, explanation.account()))
                };
                let start = || page_among(scene, &self.steps, self.at);
                use_page(trail.iter().try_fold(start(), open).unwrap_or_else(start), scene)
            }
            Mode::Walk => {
                let baseline = self.baseline().map(|first| Facts::new(&first.lesson, &first.analysis, numbers));
                let scene = Scene {
                    spotlight: self.cursor.and(self.summary.under_cursor),
                    baseline: baseline.as_ref(),
                    ..scene
                };
                let mut page = page_among(scene, &self.steps, self.at);
                screen::hold_still(scene, self.step(), &mut page, &kept.frame);
                // More working would give a veiled number away.
                if is_roomy && !self.is_veiled {
                    screen::fill_room(scene, &self.steps, self.at, &mut page);
                }
                use_page(if self.is_veiled { self.seen.veil(page).0 } else { page }, scene)
            }
        }
    }

    pub fn enter(&mut self, mode: Mode) {
        (self.mode, self.cursor, self.is_zoomed) = (mode, None, false);
    }

    pub fn round(&self) -> Option<&Round> {
        if let Mode::Practice(drill) = &self.mode { Some(&drill.round) } else { None }
    }

    pub fn solo(&self) -> Option<&Solo> {
        if let Mode::Solo(desk) = &self.mode { Some(&desk.solo) } else { None }
    }

    pub fn practised_stage(&self) -> Option<Stage> {
        self.round().map(|round| round.stage).or(self.solo().map(Solo::stage))
    }

    pub fn is_practising(&self) -> bool {
        self.practised_stage().is_some()
    }

    /// The current stage, and the step within it from 0.
    pub fn place(&self) -> (Stage, usize) {
        let stage = self.step().stage();
        (stage, self.at - self.steps.partition_point(|step| step.stage() < stage))
    }

    /// Goes down into the number under the cursor, or back to it if the trail has passed it already.
    pub fn explain(&mut self) {
        if let Some(opened) = self.summary.account.clone().zip(self.cursor) {
            let mut trail = if let Mode::Account(trail) = &mut self.mode { std::mem::take(trail) } else { Vec::new() };
            trail.push(opened);
            self.enter(Mode::Account(trail));
            return self.cursor = Some(Cursor { pane: 1, cell: (0, 0) });
        }
        let Some(quantity) = self.summary.under_cursor else { return };
        let mut trail = if let Mode::Why(trail) = &mut self.mode { std::mem::take(trail) } else { Vec::new() };
        match trail.iter().position(|crumb| crumb.quantity == quantity) {
            Some(passed) => trail.truncate(passed + 1),
            None => trail.push(Crumb { quantity, from: self.cursor }),
        }
        self.enter(Mode::Why(trail));
        self.cursor = Some(Cursor { pane: why::OPERANDS, cell: (0, 0) });
    }

    /// Goes back up the trail by one number, or by all of them.
    pub fn retrace(&mut self, is_whole: bool) {
        let kept = |length: usize| if is_whole { 0 } else { length - 1 };
        let (from, is_back) = match &mut self.mode {
            Mode::Why(trail) => (trail.split_off(kept(trail.len()))[0].from, trail.is_empty()),
            Mode::Account(trail) => (Some(trail.split_off(kept(trail.len()))[0].1), trail.is_empty()),
            Mode::Walk | Mode::Practice(_) | Mode::Solo(_) => return,
        };
        if is_back {
            self.mode = Mode::Walk;
        }
        (self.cursor, self.is_zoomed) = (from, false);
    }

    /// The pane that fills the screen when zoomed.
    pub fn zoomed_pane(&self, page: &Page) -> usize {
        self.cursor.map_or_else(|| main_pane(page), |cursor| cursor.pane)
    }

    /// The datum under the cursor, if it is written in the lesson's text.
    pub fn editable(&self) -> Option<Datum> {
        let Quantity::Given(datum) = self.cursor.and(self.summary.under_cursor)? else { return None };
        self.analysed.lesson.written(datum).map(|_| datum)
    }

    pub fn remember(&mut self) {
        if self.history.len() >= DEEPEST_UNDO
            || (self.history.len() > 2 && self.analysed.analysis.mesh.dofs.len() > 10_000)
        {
            self.history.remove(1);
        }
        self.history.push(self.analysed.clone());
    }

    /// The lesson as it was opened, while its results can be set beside the current ones.
    pub fn baseline(&self) -> Option<&AnalysedLesson> {
        self.history.first().map(Arc::as_ref).filter(|first| first.is_comparable_with(&self.analysed))
    }

    pub fn has_unsaved(&self) -> bool {
        !Arc::ptr_eq(&self.analysed.lesson.source.text, &self.saved)
    }
}
