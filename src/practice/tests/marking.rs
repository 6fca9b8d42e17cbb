//! Every wrong value here was worked out by hand, by making the mistake.

use crate::practice::{DEFAULT_TOLERANCE, Mark, mark_homework};
use crate::testing::open;
use crate::text::Lang;

fn marks(lesson: &str, answers: &[&str]) -> Vec<(Mark, Option<String>)> {
    let worked = open(lesson);
    let facts = worked.facts(Lang::En);
    let read = |answer: &&str| {
        let (name, typed) = answer.split_once('=').unwrap();
        let quantity = facts.find(name).unwrap();
        (quantity, facts.read_answer(quantity, typed).unwrap())
    };
    let marks = mark_homework(&facts, &answers.iter().map(read).collect::<Vec<_>>(), DEFAULT_TOLERANCE);
    marks.iter().for_each(|mark| assert_ne!(mark.advice(Lang::En), mark.advice(Lang::Pl)));
    marks.into_iter().map(|mark| (mark.clone(), mark.follows_from.map(|source| facts.name(source)))).collect()
}

fn mistakes(lesson: &str, answer: &str) -> Vec<&'static str> {
    let (mark, _) = &marks(lesson, &[answer])[0];
    assert!(!mark.is_correct, "{answer}");
    mark.mistakes.iter().map(|mistake| mistake.id).collect()
}

#[test]
fn hand_rounding_expressions_and_units_pass() {
    let answers = [
        "d[6]=0,0112",
        "K[5,5]=1e4/3+720",
        "d[5]=−0.0048",
        "d[6]=11.3 mm",
        "K1[2,2]=2.5*10^3",
        "r[1]=0.2",
        "K[1,1]=0",
        "dofs=8",
    ];
    assert!(marks("truss-settlement", &answers).iter().all(|(mark, _)| mark.is_correct));
    assert!(
        marks("truss-settlement", &["d[6]=0.011", "r[1]=3", "dofs=8.05", "d[1]=0.001"])
            .iter()
            .all(|(mark, _)| !mark.is_correct)
    );
}

#[test]
fn each_mistake_is_named() {
    let cases: [(&str, &[&str]); 18] = [
        ("K[5,6]=960", &["sign"]),
        ("d[6]=11.26", &["units"]),
        ("K2[1,1]=1280", &["swapped-cos-sin"]),
        ("K2[1,1]=2000", &["untransformed"]),
        ("Kbar2[1,1]=400", &["length-power"]),
        ("K[6,6]=1280", &["missing-contribution"]),
        ("K[5,5]=3333", &["missing-contribution"]),
        ("f[5]=35", &["missing-contribution"]),
        ("f[5]=110", &["sign"]),
        ("zbar1[2]=-60", &["load-sign", "sign"]),
        ("F1[1]=-28.15", &["span-load-forgotten"]),
        ("fmod[5]=-40", &["settlement-forgotten"]),
        ("r[2]=-28.15", &["load-not-subtracted"]),
        ("N1[1]=-88.15", &["end-force-as-diagram", "sign"]),
        ("restraints=3", &["supports-for-restraints"]),
        ("dofs=12", &["dofs-per-node"]),
        ("node2[1]=3", &["reversed-ends"]),
        ("dof3[3]=4", &["node-for-dof"]),
    ];
    for (answer, ids) in cases {
        assert_eq!(mistakes("truss-settlement", answer), ids, "{answer}");
    }
    // 12EI/L² for 12EI/L³, and qL/12 for qL²/12.
    assert_eq!(mistakes("beam-distributed", "Kbar1[1,1]=12*5.8e6/9"), ["length-power"]);
    assert_eq!(mistakes("beam-distributed", "zbar1[2]=-0.75"), ["length-power"]);
    assert_eq!(mistakes("beam-distributed", "F1[2]=-2.25"), ["span-load-forgotten"]);
}

#[test]
fn a_mistake_made_further_back_is_found_too() {
    // 0 + 2000·0.8² + 3333 with c and s swapped in element 2; and K d = (−40, 60) solved without Δ.
    assert_eq!(mistakes("truss-settlement", "K[5,5]=4613"), ["swapped-cos-sin"]);
    assert_eq!(mistakes("truss-settlement", "d[5]=-0.0065"), ["settlement-forgotten"]);
}

#[test]
fn no_mistake_is_invented() {
    assert_eq!(mistakes("truss-settlement", "K[6,6]=1234"), [""; 0]);
}

#[test]
fn later_errors_are_traced_to_the_earliest() {
    // With K[6,6] = 1280 the system gives d₆ = 0.038, and then r₂ = −2500·0.038 − 60.
    let marked = marks("truss-settlement", &["r[2]=-155", "d[6]=0.038", "K[6,6]=1280", "r[7]=1"]);
    let sources: Vec<Option<&str>> = marked.iter().map(|(_, source)| source.as_deref()).collect();
    assert_eq!(sources, [Some("K[6,6]"), Some("K[6,6]"), None, None]);
}

#[test]
fn mistakes_with_plane_elements() {
    // Element 1 has A = 0.125, t = 0.01, B[1,3] = 2 and B[3,3] = 2, so K[3,3] = t·A·4·(219780 + 76923) = 1483.5.
    let cases = [
        ("K1[3,3]=148352", "thickness-forgotten"),
        ("B1[1,3]=4", "area-factor"),
        ("area1=0.25", "area-factor"),
        ("K1[3,3]=5934", "area-factor"),
        ("D1[1,1]=269231", "plane-state"),
    ];
    cases.into_iter().for_each(|(answer, id)| assert_eq!(mistakes("plate-triangles", answer)[0], id, "{answer}"));
}
