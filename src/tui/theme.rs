//! From roles to colours. No role is told by colour alone.

use std::cell::RefCell;

use ratatui::style::{Color, Modifier, Style};
use rustc_hash::FxHashMap;

use super::colour::{self, Depth};
use crate::page::{HEAT, Role};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) enum Theme {
    /// Keeps the terminal's own background, with the inks that are bright on it. Until the terminal has said what that is,
    /// it has mid-tones that read on black and on white.
    #[default]
    Default,
    Dark,
    Light,
    Projector,
    Mono,
}

/// A theme's colours.
struct Inks {
    /// The text and the background, where the theme paints them.
    page: Option<(u32, u32)>,
    muted: u32,
    label: u32,
    load: u32,
    known: u32,
    result: u32,
    wrong: u32,
    right: u32,
    lit: u32,
}

#[rustfmt::skip]
fn inks(theme: Theme) -> Option<Inks> {
    Some(match theme {
        Theme::Default => Inks { page: None, muted: 0x757575, label: 0x008291, load: 0xd93a3a, known: 0x9d54d1, result: 0x2373dc, wrong: 0xd2431b, right: 0x00866e, lit: 0xbb5b00 },
        Theme::Dark => Inks { page: Some((0xe4e4e4, 0x121212)), muted: 0x9e9e9e, label: 0x5fd7d7, load: 0xff8787, known: 0xd7afff, result: 0x5fafff, wrong: 0xff875f, right: 0x5fd7d7, lit: 0xffd75f },
        Theme::Light => Inks { page: Some((0x1c1c1c, 0xffffff)), muted: 0x626262, label: 0x005f5f, load: 0xc00000, known: 0x8700af, result: 0x005fd7, wrong: 0xb83a00, right: 0x00706b, lit: 0x9c5200 },
        Theme::Projector => Inks { page: Some((0x000000, 0xffffff)), muted: 0x444444, label: 0x005f5f, load: 0xaf0000, known: 0x8700af, result: 0x0030d7, wrong: 0x9c2a00, right: 0x005f6b, lit: 0x7d3f00 },
        Theme::Mono => return None,
    })
}

impl Inks {
    /// `None` for the colour of ordinary text.
    fn of(&self, role: Role) -> Option<u32> {
        match role {
            Role::Plain | Role::Title | Role::Heat(_) | Role::HeatHalves(..) => None,
            Role::HeatMark(band) => Some(if band < 3 { 0xffffff } else { 0 }),
            Role::Muted | Role::Struck | Role::Hidden => Some(self.muted),
            Role::Support | Role::Label | Role::Note => Some(self.label),
            Role::Load => Some(self.load),
            Role::Known => Some(self.known),
            Role::Result | Role::Tension => Some(self.result),
            Role::Compression | Role::Wrong => Some(self.wrong),
            Role::Right => Some(self.right),
            Role::Lit | Role::Overlap => Some(self.lit),
        }
    }
}

/// The theme whose inks suit a background.
fn suiting(background: u32) -> Theme {
    if colour::contrast(0xffffff, background) > colour::contrast(0, background) { Theme::Dark } else { Theme::Light }
}

impl Theme {
    /// The background that it paints, if it does.
    pub(super) fn paper(self) -> Option<u32> {
        Some(inks(self)?.page?.1)
    }

    fn inks_on(self, background: Option<u32>) -> Option<Inks> {
        match background {
            Some(background) if self == Theme::Default => {
                inks(suiting(background)).map(|inks| Inks { page: None, ..inks })
            }
            _ => inks(self),
        }
    }

    /// A role's colour in a picture.
    pub(super) fn ink(self, background: Option<u32>, role: Role) -> u32 {
        let ground = self.paper().or(background);
        let text = ground.and_then(|ground| inks(suiting(ground))?.page).map_or(0x858585, |page| page.0);
        let own =
            self.inks_on(background).or_else(|| inks(Theme::Default).filter(|_| matches!(role, Role::HeatMark(_))));
        let ink = own.and_then(|inks| inks.of(role)).unwrap_or(text);
        ground
            .filter(|_| !matches!(role, Role::HeatMark(_)))
            .map_or(ink, |ground| colour::strengthened(ink, ground, self.least_contrast()))
    }

    pub const ALL: [Theme; 5] = [Theme::Default, Theme::Dark, Theme::Light, Theme::Projector, Theme::Mono];

    /// The key of the message that announces it.
    pub fn key(self) -> &'static str {
        match self {
            Theme::Default => "theme-default",
            Theme::Dark => "theme-dark",
            Theme::Light => "theme-light",
            Theme::Projector => "theme-projector",
            Theme::Mono => "theme-mono",
        }
    }

    /// As the command line and the preferences spell it.
    pub fn name(self) -> &'static str {
        self.key().trim_start_matches("theme-")
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|theme| theme.name() == name)
    }

    pub fn next(self) -> Self {
        Self::ALL.into_iter().skip_while(|&theme| theme != self).nth(1).unwrap_or(Self::ALL[0])
    }

    /// The contrast that its text keeps against what is behind it.
    pub(super) fn least_contrast(self) -> f64 {
        if self == Theme::Projector { 7.0 } else { 4.5 }
    }

    /// `is_cell` asks for the look in a table, where emphasis is a block of colour.
    pub(super) fn style(self, screen: (Depth, Option<u32>), role: Role, is_cell: bool) -> Style {
        type Request = (Theme, (Depth, Option<u32>), Role, bool);
        thread_local! {
            /// Finding a colour that reads is a search, and every frame asks for the same few.
            static FOUND: RefCell<FxHashMap<Request, Style>> = RefCell::default();
        }
        FOUND.with_borrow_mut(|found| {
            *found.entry((self, screen, role, is_cell)).or_insert_with(|| self.find_style(screen, role, is_cell))
        })
    }

    fn find_style(self, (depth, background): (Depth, Option<u32>), role: Role, is_cell: bool) -> Style {
        let weight = if self == Theme::Projector { Modifier::BOLD } else { Modifier::empty() };
        let colours = match self.inks_on(background) {
            None => uncoloured(role, is_cell),
            Some(inks) => self.colours(&inks, (depth, background), role, is_cell),
        };
        colours.add_modifier(emphasis(role) | weight)
    }

    /// The cursor swaps the colours of whatever it is on, so it shows on a lit cell too.
    pub(super) fn cursor(self, screen: (Depth, Option<u32>), role: Role, is_cell: bool) -> Style {
        let plain = self.style(screen, Role::Plain, false).add_modifier(Modifier::BOLD);
        let is_reversed = self.style(screen, role, is_cell).add_modifier.contains(Modifier::REVERSED);
        plain.add_modifier(if is_reversed { Modifier::UNDERLINED } else { Modifier::REVERSED })
    }

    fn colours(self, inks: &Inks, (depth, background): (Depth, Option<u32>), role: Role, is_cell: bool) -> Style {
        let least = self.least_contrast();
        let block = |ink, ground| {
            let (ink, ground) = colour::pair(depth, ink, ground, least);
            Style::new().fg(ink).bg(ground)
        };
        let ink = match role {
            _ if depth == Depth::Sixteen => return self.named_colours(role, is_cell),
            Role::Lit if is_cell => return block(0x000000, 0xffd787),
            Role::Overlap => return block(0xffffff, 0x9c2a00),
            Role::Heat(level) => {
                let ground = colour::pair(depth, 0, HEAT[usize::from(level)], 1.0).1;
                return Style::new().fg(ground).bg(ground);
            }
            Role::HeatHalves(upper, lower) => {
                let [first, second] = [upper.or(lower), upper.and(lower)]
                    .map(|band| band.map(|band| colour::pair(depth, 0, HEAT[usize::from(band)], 1.0).1));
                return Style { fg: first, bg: second, ..Style::new() };
            }
            Role::HeatMark(band) => return block(inks.of(role).unwrap_or(0), HEAT[usize::from(band)]),
            _ => inks.of(role).or(inks.page.map(|page| page.0)),
        };
        match (ink, inks.page, background) {
            (Some(ink), Some((_, ground)), _) => block(ink, ground),
            (Some(ink), None, Some(ground)) => {
                Style::new().fg(colour::pair(depth, colour::strengthened(ink, ground, least), ground, least).0)
            }
            (Some(ink), None, None) if depth == Depth::True => Style::new().fg(Color::from_u32(ink)),
            // Too few of the 256 colours read on both black and white.
            _ => self.named_colours(role, is_cell),
        }
    }

    /// The terminal's own colours, which its owner has chosen to read well.
    fn named_colours(self, role: Role, is_cell: bool) -> Style {
        let page = match self {
            Theme::Dark => Style::new().fg(Color::White).bg(Color::Black),
            Theme::Light | Theme::Projector => Style::new().fg(Color::Black).bg(Color::White),
            Theme::Default | Theme::Mono => Style::new(),
        };
        let is_on_white = page.bg == Some(Color::White);
        page.fg(match role {
            Role::Lit | Role::Overlap if is_cell => return page.patch(uncoloured(role, is_cell)),
            Role::Support | Role::Label | Role::Note | Role::Right | Role::Result | Role::Tension if is_on_white => {
                Color::Blue
            }
            Role::Support | Role::Label | Role::Note | Role::Right => Color::Cyan,
            Role::Result | Role::Tension => Color::LightBlue,
            Role::Load | Role::Compression | Role::Wrong => Color::Red,
            Role::Known | Role::Lit | Role::Overlap => Color::Magenta,
            _ => return page,
        })
    }
}

fn emphasis(role: Role) -> Modifier {
    match role {
        Role::Muted | Role::Hidden | Role::Support | Role::Plain | Role::Label | Role::Note => Modifier::empty(),
        Role::Heat(_) | Role::HeatHalves(..) | Role::HeatMark(_) => Modifier::empty(),
        Role::Struck => Modifier::CROSSED_OUT,
        Role::Overlap => Modifier::BOLD | Modifier::UNDERLINED,
        _ => Modifier::BOLD,
    }
}

fn uncoloured(role: Role, is_cell: bool) -> Style {
    Style::new().add_modifier(match role {
        Role::Lit | Role::Overlap if is_cell => Modifier::REVERSED,
        Role::Muted | Role::Struck | Role::Hidden => Modifier::DIM,
        _ => Modifier::empty(),
    })
}
