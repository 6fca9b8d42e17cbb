//! One round of practice: its questions, the learner's attempts, and what is said about them.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::marking::Mistake;
use super::{Question, questions, variation};
use crate::explain::{Facts, Item, Quantity, Station};
use crate::fem::Field;
use crate::lesson::Stage;
use crate::page::{Band, Cell, Grid, Heading, Page, Pane, Role, Text};
use crate::text::{Format, Lang, Message, Numbers, msg, say};
use crate::walkthrough::{Scene, Worked};

/// The idea, the formula and the substitution; one more gives the answer.
const HINTS: u8 = 3;
const SENSES: [&str; 3] = ["tension", "compression", "none"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Phase {
    Asking,
    /// The answer is out, and waits to be read.
    Answered,
    Summary,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Attempt {
    pub wrong: u32,
    pub hints: u8,
    pub is_solved: bool,
    pub mistakes: Vec<&'static str>,
}

impl Attempt {
    pub fn is_first_try(&self) -> bool {
        self.is_solved && self.wrong == 0 && self.hints == 0
    }
}

#[derive(Debug, Clone)]
enum Reply {
    Unreadable(Message),
    Wrong(Option<f64>, Vec<Mistake>),
    Right(Option<f64>),
}

pub(crate) struct Round {
    /// The lesson, or a variant of it with fresh numbers.
    pub worked: Arc<Worked>,
    pub stage: Stage,
    pub phase: Phase,
    pub at: usize,
    questions: Vec<Question>,
    attempts: Vec<Attempt>,
    seed: u64,
    tolerance: f64,
    /// The cell pointed at, or in its column the choice.
    pointer: (usize, usize),
    picked: Vec<usize>,
    reply: Option<Reply>,
}

impl Round {
    /// `None` when the stage has nothing to ask, as after a mechanism.
    pub fn new(worked: Arc<Worked>, stage: Stage, seed: u64, tolerance: f64) -> Option<Self> {
        let questions = questions::round(
            &Facts::new(&worked.lesson, &worked.analysis, Numbers::new(Lang::En, Format::default())),
            stage,
            seed,
        );
        Self::of(worked, stage, questions, seed, tolerance)
    }

    pub(super) fn of(
        worked: Arc<Worked>,
        stage: Stage,
        questions: Vec<Question>,
        seed: u64,
        tolerance: f64,
    ) -> Option<Self> {
        let attempts = vec![Attempt::default(); questions.len()];
        (!questions.is_empty()).then_some(Self {
            worked,
            stage,
            phase: Phase::Asking,
            at: 0,
            questions,
            attempts,
            seed,
            tolerance,
            pointer: (0, 0),
            picked: Vec::new(),
            reply: None,
        })
    }

    fn missed(&self) -> Vec<Question> {
        self.questions
            .iter()
            .zip(&self.attempts)
            .filter(|(_, attempt)| !attempt.is_first_try())
            .map(|(&question, _)| question)
            .collect()
    }

    pub fn has_missed(&self) -> bool {
        !self.missed().is_empty()
    }

    pub fn retried(&self) -> Option<Self> {
        Self::of(self.worked.clone(), self.stage, self.missed(), self.seed, self.tolerance)
    }

    /// The same stage of a variant of `original`.
    pub fn afresh(&self, original: &Worked) -> Option<Self> {
        let seed = self.seed.wrapping_add(1);
        let varied = variation::vary(&original.lesson, original.analysis.method(), seed)
            .map_or_else(|| self.worked.clone(), Arc::new);
        Self::new(varied, self.stage, seed, self.tolerance)
    }

    pub fn next_stage(&self) -> Option<Self> {
        Self::new(self.worked.clone(), *Stage::ALL.get(self.stage as usize + 1)?, self.seed, self.tolerance)
    }

    pub fn has_next_stage(&self) -> bool {
        self.stage < if self.worked.analysis.outcome.is_ok() { Stage::Forces } else { Stage::Boundary }
    }

    pub fn count(&self) -> usize {
        self.questions.len()
    }

    pub fn question(&self) -> Question {
        self.questions[self.at]
    }

    pub fn attempt(&self) -> &Attempt {
        &self.attempts[self.at]
    }

    pub fn point(&mut self, (down, right): (isize, isize)) {
        let last = self.worked.analysis.dofs.len() - 1;
        let (rows, columns) = match self.question() {
            Question::Landing { .. } => (last, last),
            Question::KnownRows => (last, 0),
            _ => (0, SENSES.len() - 1),
        };
        let right = if rows == 0 { right + down } else { right };
        self.pointer = (
            self.pointer.0.saturating_add_signed(down).min(rows),
            self.pointer.1.saturating_add_signed(right).min(columns),
        );
    }

    /// Marks the row pointed at, or takes its mark away.
    pub fn toggle(&mut self) {
        match self.picked.binary_search(&self.pointer.0) {
            Ok(place) => _ = self.picked.remove(place),
            Err(place) => self.picked.insert(place, self.pointer.0),
        }
    }

    pub fn hint(&mut self) {
        self.attempts[self.at].hints += 1;
        self.reply = None;
        if self.attempt().hints > HINTS {
            self.phase = Phase::Answered;
        }
    }

    pub fn advance(&mut self) {
        (self.pointer, self.picked, self.reply) = ((0, 0), Vec::new(), None);
        (self.phase, self.at) =
            if self.at + 1 < self.count() { (Phase::Asking, self.at + 1) } else { (Phase::Summary, self.at) };
    }

    /// Judges what was typed or pointed at. Returns false if it could not be read, which costs no attempt.
    pub fn submit(&mut self, typed: &str, numbers: Numbers) -> bool {
        let reply = self.judge(&Facts::new(&self.worked.lesson, &self.worked.analysis, numbers), typed);
        let attempt = &mut self.attempts[self.at];
        match &reply {
            Reply::Unreadable(_) => {}
            Reply::Right(_) => (attempt.is_solved, self.phase) = (true, Phase::Answered),
            Reply::Wrong(_, mistakes) => {
                attempt.wrong += 1;
                attempt.mistakes.extend(mistakes.iter().map(|mistake| mistake.id));
            }
        }
        !matches!(self.reply.insert(reply), Reply::Unreadable(_))
    }

    fn judge(&self, facts: &Facts, typed: &str) -> Reply {
        let wrong = |id, advice| Reply::Wrong(None, vec![Mistake { id, advice }]);
        match self.question() {
            Question::Value(quantity) => {
                match facts.read_answer(quantity, typed).map(|given| facts.mark(quantity, given, self.tolerance)) {
                    Err(message) => Reply::Unreadable(message),
                    Ok(mark) if mark.is_correct || facts.follows_from_shown(quantity, mark.given, self.tolerance) => {
                        Reply::Right(Some(mark.given))
                    }
                    Ok(mark) => Reply::Wrong(Some(mark.given), mark.mistakes),
                }
            }
            Question::Landing { e, row, column } => {
                let dofs = facts.analysis.element_dofs(e);
                let swapped = |place: usize| dofs[(place + dofs.len() / 2) % dofs.len()];
                match self.pointer {
                    cell if cell == (dofs[row], dofs[column]) => Reply::Right(None),
                    cell if cell == (dofs[column], dofs[row]) => wrong("transposed", msg!("mistake-transposed")),
                    cell if cell == (row, column) => wrong("own-for-global", msg!("mistake-own-for-global")),
                    cell if cell == (swapped(row), swapped(column)) && facts.model.elements[e].kind.is_member() => {
                        wrong("reversed-ends", msg!("mistake-reversed-ends"))
                    }
                    (i, j) => wrong(
                        "wrong-cell",
                        msg!("mistake-wrong-cell", row = i == dofs[row], column = j == dofs[column]),
                    ),
                }
            }
            Question::KnownRows => {
                let known = |i: usize| facts.analysis.boundary.known(i);
                let forgotten: Vec<usize> = (0..facts.analysis.dofs.len())
                    .filter(|&i| known(i).is_some() && !self.picked.contains(&i))
                    .collect();
                match (self.picked.iter().find(|&&i| known(i).is_none()), &forgotten[..]) {
                    (None, []) => Reply::Right(None),
                    (None, _) if self.picked.is_empty() => Reply::Unreadable(msg!("answer-nothing-marked")),
                    (Some(&i), _) => wrong(
                        "wrong-rows",
                        msg!(
                            "mistake-free-row",
                            row = i + 1,
                            dof = facts.analysis.dofs.owner(i).1.name(),
                            node = facts.model.nodes[facts.analysis.dofs.owner(i).0].id
                        ),
                    ),
                    (None, _) if forgotten.iter().all(|&i| known(i) != Some(0.0)) => {
                        wrong("settlement-forgotten", msg!("mistake-settlement-is-known"))
                    }
                    (None, _) => wrong("wrong-rows", msg!("mistake-rows-missing", count = forgotten.len())),
                }
            }
            Question::Sense(e) => match (self.pointer.1, sense(facts, e)) {
                (chosen, right) if chosen == right => Reply::Right(None),
                (0 | 1, 0 | 1) => wrong("end-force-as-diagram", msg!("mistake-end-force-as-diagram")),
                _ => Reply::Wrong(None, Vec::new()),
            },
        }
    }

    /// `typed` is the answer so far, and `caret` the same with the cursor drawn in.
    pub fn page<'a>(&self, scene: Scene<'a>, typed: &str, caret: &str) -> Page<'a> {
        if self.phase == Phase::Summary {
            return self.summary(scene);
        }
        let (lang, is_open) = (scene.lang, self.phase == Phase::Asking);
        let panes = scene.question_panes(self.question(), is_open, self.pointer, self.picked.clone());
        let has_factor =
            panes.iter().filter_map(Pane::as_grid).flat_map(|grid| &grid.bands).any(|band| band.power != 0);
        let mut prose = vec![Text::new(self.wording(scene, has_factor && is_open), Role::Title)];
        prose.extend(is_open.then(|| Text::new(self.entry(scene, typed, caret), Role::Lit)));
        prose.extend(self.reply.iter().map(|reply| self.verdict(scene, reply)));
        let hints = self.hints(scene);
        match self.attempt().hints {
            _ if !is_open => prose.push(hints[usize::from(HINTS)].clone().into()),
            0 => {}
            rung => prose.push(Text::new(
                say!(lang, "practice-hint", rung = usize::from(rung), hint = &hints[usize::from(rung) - 1]),
                Role::Note,
            )),
        }
        Page { prose, ..Page::new(say!(lang, "title-question"), panes, String::new()) }
    }

    fn wording(&self, scene: Scene, has_factor: bool) -> String {
        let lang = scene.lang;
        match self.question() {
            Question::Value(Quantity::Of(e, Item::Node(k))) => {
                say!(lang, "ask-node", element = scene.element_id(e), first = k == 0)
            }
            Question::Value(Quantity::Of(e, Item::DofNumber(k))) => {
                let names: Vec<String> =
                    scene.model.elements[e].kind.dofs(scene.model.space).iter().map(|dof| dof.name().into()).collect();
                say!(lang, "ask-dof", element = scene.element_id(e), place = k + 1, names = names)
            }
            Question::Value(quantity) => {
                let context = match quantity {
                    Quantity::ModifiedK(..) | Quantity::ModifiedF(_) => {
                        say!(lang, "ask-method", method = msg!(format!("method-{}", scene.analysis.method().key())))
                    }
                    Quantity::Of(e, Item::Elasticity(..)) if scene.stress_count() == 3 => {
                        say!(lang, "ask-state", stress = scene.is_plane_stress(e))
                    }
                    Quantity::Of(e, Item::B(..)) if !scene.is_simplex(e) => scene.constants(quantity).join(", "),
                    Quantity::Of(e, Item::Share(point, ..)) => {
                        say!(lang, "ask-weight", weight = scene.analysis.continuum(e).shape.gauss[point].1)
                    }
                    Quantity::Gauss { .. } => say!(lang, "ask-gauss"),
                    _ => String::new(),
                };
                let factor =
                    if has_factor && !scene.is_exact(quantity) { say!(lang, "ask-full-value") } else { String::new() };
                [
                    say!(lang, "ask-value", meaning = scene.meaning(quantity), symbol = scene.symbol(quantity)),
                    context,
                    factor,
                ]
                .join(" ")
                .replace("  ", " ")
            }
            Question::Landing { e, row, column } => say!(
                lang,
                "ask-landing",
                element = scene.element_id(e),
                nodes = scene.node_ids(e),
                entry = scene.symbol(Quantity::Of(e, Item::K(row, column)))
            ),
            Question::KnownRows => say!(lang, "ask-rows"),
            Question::Sense(e) => say!(lang, "ask-sense", element = scene.element_id(e), node = &scene.node_ids(e)[0]),
        }
    }

    /// The line on which the answer takes shape, with the value understood so far.
    fn entry(&self, scene: Scene, typed: &str, caret: &str) -> String {
        let lang = scene.lang;
        match self.question() {
            Question::Value(quantity) => {
                let read = scene
                    .read_answer(quantity, typed)
                    .ok()
                    .map(|value| scene.numbers.with_digits(value, 6))
                    .filter(|read| read.replace('−', "-") != typed.trim());
                let line = format!("{} = {caret} {}", scene.symbol(quantity), scene.unit(quantity));
                read.map_or(line.clone(), |read| say!(lang, "practice-read-as", line = line, value = read))
            }
            Question::Landing { .. } => format!("→ {}", scene.symbol(Quantity::K(self.pointer.0, self.pointer.1))),
            Question::KnownRows => say!(
                lang,
                "practice-rows",
                row = self.pointer.0 + 1,
                count = self.picked.len(),
                rows = self.picked.iter().map(|i| (i + 1).to_string()).collect::<Vec<_>>()
            ),
            Question::Sense(_) => {
                let choice = |(index, key): (usize, &&str)| {
                    format!(
                        "{} {}",
                        if index == self.pointer.1 { "(●)" } else { "( )" },
                        say!(lang, format!("sense-{key}"))
                    )
                };
                SENSES.iter().enumerate().map(choice).collect::<Vec<_>>().join("   ")
            }
        }
    }

    fn verdict(&self, scene: Scene, reply: &Reply) -> Text {
        let lang = scene.lang;
        let shown = |given: &Option<f64>| given.map_or_else(String::new, |given| scene.numbers.with_digits(given, 6));
        match reply {
            Reply::Unreadable(message) => say!(lang, "practice-unreadable", reason = message.clone()).into(),
            Reply::Right(given) => {
                let exact = if let Question::Value(quantity) = self.question() {
                    scene.numbers.with_digits(scene.shown(quantity), 6)
                } else {
                    String::new()
                };
                Text::new(
                    say!(lang, "practice-right", rounded = shown(given) != exact, given = shown(given), exact = exact),
                    Role::Right,
                )
            }
            Reply::Wrong(given, mistakes) => Text::new(
                format!(
                    "{} {}",
                    say!(lang, "practice-wrong", typed = given.is_some(), given = shown(given)),
                    super::marking::advice(lang, mistakes, 2)
                ),
                Role::Wrong,
            ),
        }
    }

    /// The three rungs, and then the answer with its working.
    fn hints(&self, scene: Scene) -> [String; 4] {
        let lang = scene.lang;
        let numbers = |dofs: Vec<usize>| dofs.into_iter().map(|i| (i + 1).to_string()).collect::<Vec<_>>();
        let of_value = |quantity| {
            let (derivation, symbol) = (scene.derive(quantity), scene.symbol(quantity));
            let expr = derivation.expr.unwrap_or(quantity.into());
            [
                lang.say(&derivation.idea),
                format!("{symbol} = {}", scene.formula(&expr)),
                format!("{symbol} = {}", scene.substitution(&expr)),
                scene.worked(quantity),
            ]
        };
        match self.question() {
            Question::Value(quantity) => of_value(quantity),
            Question::Landing { e, row, column } => {
                let (dofs, entry) =
                    (scene.analysis.element_dofs(e), scene.symbol(Quantity::Of(e, Item::K(row, column))));
                let places = say!(lang, "hint-landing-places", row = row + 1, column = column + 1);
                let list = say!(lang, "hint-landing-dofs", element = scene.element_id(e), dofs = numbers(dofs.clone()));
                [
                    say!(lang, "hint-landing"),
                    places.clone(),
                    format!("{list} {places}"),
                    format!("{list} {entry} → {}", scene.symbol(Quantity::K(dofs[row], dofs[column]))),
                ]
            }
            Question::KnownRows => {
                let known: Vec<usize> =
                    (0..scene.analysis.dofs.len()).filter(|&i| scene.analysis.boundary.known(i).is_some()).collect();
                let name = |&i: &usize| {
                    format!(
                        "{}{}",
                        scene.analysis.dofs.owner(i).1.name(),
                        crate::text::sub(scene.node_id(scene.analysis.dofs.owner(i).0))
                    )
                };
                let names: Vec<String> = known.iter().map(name).collect();
                [
                    say!(lang, "hint-rows"),
                    say!(lang, "hint-rows-count", count = known.len()),
                    say!(lang, "hint-rows-names", names = names),
                    say!(lang, "hint-rows-answer", rows = numbers(known)),
                ]
            }
            Question::Sense(e) => {
                let [idea, formula, substitution, worked] =
                    of_value(Quantity::Of(e, Item::diagram(Field::Axial, Station::Start)));
                [
                    idea,
                    formula,
                    substitution,
                    format!("{worked}: {}", say!(lang, format!("sense-{}", SENSES[sense(&scene, e)]))),
                ]
            }
        }
    }

    fn summary<'a>(&self, scene: Scene<'a>) -> Page<'a> {
        let lang = scene.lang;
        let name = |question: &Question| match *question {
            Question::Value(quantity) => scene.stated(quantity),
            Question::Landing { e, row, column } => {
                say!(lang, "summary-landing", entry = scene.symbol(Quantity::Of(e, Item::K(row, column))))
            }
            Question::KnownRows => say!(lang, "summary-rows"),
            Question::Sense(e) => say!(lang, "summary-sense", element = scene.element_id(e)),
        };
        let outcome = |attempt: &Attempt| match (attempt.is_first_try(), attempt.is_solved) {
            (true, _) => Cell::text(say!(lang, "outcome-first")).role(Role::Right),
            (_, true) => Cell::text(say!(lang, "outcome-later", tries = attempt.wrong + 1)),
            _ => Cell::text(say!(lang, "outcome-shown")).role(Role::Wrong),
        };
        let (names, outcomes): (Vec<String>, Vec<Cell>) =
            (self.questions.iter().map(name).collect(), self.attempts.iter().map(outcome).collect());
        let bands = vec![
            Band::words("", move |row| names[row].clone()),
            Band::column("", move |row| outcomes[row].clone()).flush_left(),
        ];
        let table = Pane::grid(say!(lang, "pane-round"), Grid::new(self.count(), |row| Heading::new(row + 1), bands));
        let mut tally = BTreeMap::<&str, usize>::new();
        self.attempts.iter().flat_map(|attempt| &attempt.mistakes).for_each(|id| *tally.entry(id).or_default() += 1);
        let watch: Vec<String> = tally.keys().map(|id| say!(lang, format!("slip-{id}"))).collect();
        let mut prose = vec![Text::new(
            say!(lang, "summary-score", right = self.count() - self.missed().len(), count = self.count()),
            Role::Title,
        )];
        prose.extend((!watch.is_empty()).then(|| say!(lang, "summary-watch", mistakes = watch.join("; ")).into()));
        prose.push(say!(lang, "summary-offer", missed = self.has_missed(), next = self.has_next_stage()).into());
        Page { prose, ..Page::new(say!(lang, "title-round"), vec![table, scene.posed().spare()], String::new()) }
    }
}

/// The right choice among [`SENSES`].
fn sense(facts: &Facts, e: usize) -> usize {
    match facts.shown(Quantity::Of(e, Item::diagram(Field::Axial, Station::Start))) {
        0.0 => 2,
        ..0.0 => 1,
        _ => 0,
    }
}
