//! The examples in the manual, run as a reader would run them.
#![cfg(test)]

mod common;

use common::{femtutor, finish, run};

/// Each `ron` block becomes `frame.ron` and must read. In a `console` block, the lines under a command must be
/// part of what it prints; `…` stands for what is left out.
#[test]
fn the_examples_do_what_the_manual_says() {
    assert_eq!(run(&["--version"]).status, 0);
    let (folder, mut commands) = (tempfile::tempdir().unwrap(), 0);
    let start = |words: &str| {
        finish(femtutor().args(words.split(' ').map(|word| word.trim_matches('\''))).current_dir(folder.path()))
    };
    for page in
        std::fs::read_dir("docs").unwrap().filter_map(|entry| std::fs::read_to_string(entry.unwrap().path()).ok())
    {
        for (kind, block) in page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap()) {
            if kind == "ron" {
                std::fs::write(folder.path().join("frame.ron"), block).unwrap();
                let checked = start("check frame.ron");
                assert!(checked.status == 0 || checked.err.contains("mechanism"), "{}", checked.err);
            }
            for (words, expected) in block
                .split("$ femtutor ")
                .skip(1)
                .filter(|_| kind == "console")
                .map(|example| example.split_once('\n').unwrap())
            {
                let printed = start(words);
                let all = printed.out + &printed.err;
                assert!(expected.split('…').all(|part| all.contains(part.trim())), "{words}:\n{all}");
                commands += 1;
            }
        }
    }
    assert!(commands >= 6);
}
