//! What a user can ask for, and what an update can ask of the outside world.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Way {
    Up,
    Down,
    Left,
    Right,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Action {
    Next,
    Previous,
    Stage(usize),
    NextStage,
    PreviousStage,
    First,
    Last,
    NextPane,
    PreviousPane,
    Move(Way),
    /// A screenful of rows at once.
    Leap(Way),
    Open,
    /// Opens the derivation of the number under the cursor.
    Explain,
    Resume,
    Practise,
    Hint,
    Toggle,
    Retry,
    Afresh,
    Type(tui_input::InputRequest),
    Method,
    Format,
    Zoom,
    Language,
    Help,
    Back,
    Quit,
    Resize(u16, u16),
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Effect {
    Quit,
}
