//! From roles to colours. No role is told by colour alone.

use ratatui::style::{Color, Modifier, Style};

use crate::page::{HEAT_LEVELS, Role};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(super) enum Theme {
    /// Mid-tones that read on a dark terminal and on a light one.
    #[default]
    Default,
}

/// From dark to light, so that the order shows to any eye.
const HEAT: [u32; HEAT_LEVELS] = [0x440154, 0x46327e, 0x365c8d, 0x2a94a0, 0x1fb08a, 0x4ac16d, 0xa0da39, 0xfde725];

const fn rgb(hex: u32) -> Color {
    Color::from_u32(hex)
}

impl Theme {
    /// `is_cell` asks for the look in a table, where emphasis is a block of colour.
    pub fn style(self, role: Role, is_cell: bool) -> Style {
        let ink = |hex| Style::new().fg(rgb(hex));
        match role {
            Role::Lit if is_cell => ink(0x000000).bg(rgb(0xffd98a)).add_modifier(Modifier::BOLD),
            Role::Overlap => ink(0xffffff).bg(rgb(0xb3410e)).add_modifier(Modifier::BOLD | Modifier::UNDERLINED),
            Role::Lit => ink(0xbb5b00).add_modifier(Modifier::BOLD),
            Role::Heat(level) => ink(HEAT[usize::from(level)]).bg(rgb(HEAT[usize::from(level)])),
            Role::HeatMark(level) => ink(if level < 3 { 0xffffff } else { 0x000000 }).bg(rgb(HEAT[usize::from(level)])),
            Role::Plain => Style::new(),
            Role::Title => Style::new().add_modifier(Modifier::BOLD),
            Role::Muted => ink(0x757575),
            Role::Struck => ink(0x757575).add_modifier(Modifier::CROSSED_OUT),
            Role::Support | Role::Label => ink(0x008291),
            Role::Note => ink(0x008291),
            Role::Load => ink(0xd43a3a).add_modifier(Modifier::BOLD),
            Role::Known => ink(0x9d54d1).add_modifier(Modifier::BOLD),
            Role::Result | Role::Tension => ink(0x2373dc).add_modifier(Modifier::BOLD),
            Role::Compression | Role::Wrong => ink(0xd0421b).add_modifier(Modifier::BOLD),
            Role::Right => ink(0x008764).add_modifier(Modifier::BOLD),
        }
    }

    pub fn cursor(self) -> Style {
        Style::new().add_modifier(Modifier::REVERSED | Modifier::BOLD)
    }
}
