//! Going down into a number of a study, and back.

use super::State;

#[test]
fn enter_goes_down_into_a_number_of_a_study_and_left_and_esc_come_back() {
    let mut state = State::lesson("shape-functions");
    state.press("Tab");
    let table = state.screen();
    state.press("Enter");
    state.assert_shows("0.7 + 0.3");
    let sum = state.screen();
    state.press("Enter");
    state.assert_shows("1 − 0.3");
    assert!(state.screen().lines().nth(1).unwrap().contains(" → N₁"), "{}", state.screen());
    state.press("Left");
    assert_eq!(state.screen(), sum);
    state.press("Left");
    assert_eq!(state.screen(), table);
    state.press("Enter Enter Esc");
    assert_eq!(state.screen(), table);
}
