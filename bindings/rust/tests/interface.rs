//! What is particular to Rust: number types, threads, panics and ownership.

use std::ops::ControlFlow;
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::time::Duration;

use dioph::*;

/// A market split instance that takes far longer than any test waits.
fn hard_model() -> Model {
    let (mut model, mut state) = (Model::new(), 1u64);
    for _ in 0..130 {
        model.add_variable("", Kind::Integer, 0..=1).unwrap();
    }
    for _ in 0..14 {
        let mut next = || {
            state = state * 48271 % 2147483647;
            // Squared, because lattice reduction sees through the generator's own output.
            state * state / 1024 % 100
        };
        let row: Vec<u64> = (0..130).map(|_| next()).collect();
        let half = row.iter().sum::<u64>() / 2;
        model.add_row("", row.into_iter().enumerate(), half..=half).unwrap();
    }
    model
}

fn ten_points() -> Model {
    let mut model = Model::new();
    model.add_variable("x", Kind::Integer, 1..=10).unwrap();
    model
}

/// The value as the library holds it.
fn stored<N: Numbers>(value: impl Number) -> Result<N::Rational> {
    let mut model = Model::new();
    model.add_variable("x", Kind::Continuous, value..)?;
    Ok(Context::<N>::default().variable(&model, 0)?.lower.unwrap())
}

#[test]
fn every_number_type_is_taken_exactly() {
    let text = |value: Result<BigRational>| value.unwrap().to_string();
    assert_eq!(text(stored::<Num>(i64::MIN)), i64::MIN.to_string());
    assert_eq!(text(stored::<Num>(u128::MAX)), u128::MAX.to_string());
    assert_eq!(text(stored::<Num>(0.1)), "3602879701896397/36028797018963968");
    assert_eq!(text(stored::<Num>("0.1")), "1/10");
    let long = BigRational::new(-BigInt::from(7).pow(9000), BigInt::from(3).pow(500));
    assert_eq!(stored::<Num>(&long).unwrap(), long);
    assert_eq!(text(stored::<Num>(BigRational::new_raw(4.into(), (-6).into()))), "-2/3");
}

#[test]
fn bad_numbers_are_errors() {
    assert_eq!(stored::<Num>(f64::NAN).unwrap_err().kind(), ErrorKind::Argument);
    assert_eq!(stored::<Num>("1\0").unwrap_err().kind(), ErrorKind::Argument);
    assert!(stored::<Num>(BigRational::new_raw(1.into(), 0.into())).is_err());
    assert_eq!(ten_points().remove_row(usize::MAX).unwrap_err().kind(), ErrorKind::Argument);
}

#[cfg(feature = "rug")]
#[test]
fn rug_numbers_go_in_and_come_out() {
    let long = rug::Rational::from((-(rug::Integer::from(1) << 5000u32), 3));
    assert_eq!(stored::<Rug>(&long).unwrap(), long);
    let weights = [long.numer().clone(), 1.into()];
    let short = Context::<Rug>::default().compress(weights, &Guarantee::l1(4).unwrap(), Method::Shortest);
    assert_eq!(short.unwrap(), [-4, 1]);
}

#[test]
fn a_model_can_be_changed_and_read_back() -> Result<()> {
    let whole = |value: i32| BigRational::from(BigInt::from(value));
    let (mut context, mut model) = (Context::new(), ten_points());
    let y = model.add_variable("y", Kind::Integer, ..)?;
    let original = model.clone();
    model.set_variable(y, Kind::Continuous, ..=4)?;
    model.add_row("gone", [(y, 1)], 0..)?;
    model.add_row("kept", [(y, 1), (y, 2)], 0..)?;
    model.remove_row(0)?;
    model.set_coefficient(0, 0, 5)?;
    model.set_sides(0, ..=20)?;
    model.add_objective(Sense::Minimize, [(0, 1)], 0)?;
    model.clear_objectives()?;
    model.add_objective(Sense::Maximize, [(y, 1)], 7)?;

    let row = Row { name: "kept".into(), coefficients: vec![whole(5), whole(3)], lower: None, upper: Some(whole(20)) };
    assert_eq!(context.row(&model, 0)?, row);
    assert_eq!(context.variable(&model, y)?.kind, Kind::Continuous);
    assert_eq!(context.objectives(&model)?[0].constant, whole(7));
    assert_eq!(context.solve(&model)?.objectives, [whole(11)]);
    assert_eq!(original.row_count(), 0);
    Ok(())
}

#[test]
fn files_are_written_and_read() -> Result<()> {
    let (mut context, path) = (Context::new(), format!("{}/ten.mps", env!("CARGO_TARGET_TMPDIR")));
    context.write_model(&ten_points(), &path, Format::Mps)?;
    let model = context.read_model(&path, Format::Detect)?;
    assert_eq!(context.count(&model)?.count, Some(10.into()));
    assert_eq!(context.read_model(path + ".absent", Format::Mps).unwrap_err().kind(), ErrorKind::File);
    assert_eq!(context.read_numbers("0.5\n3\n")?[0].to_string(), "1/2");
    Ok(())
}

#[test]
fn a_time_limit_is_an_outcome() -> Result<()> {
    let limit = Setting::TimeLimit(Some(Duration::from_millis(50)));
    assert_eq!(Context::new().set(limit)?.solve(&hard_model())?.outcome, Outcome::Limit);
    Ok(())
}

#[test]
fn another_thread_cancels() -> Result<()> {
    let (mut context, (started, running)) = (Context::new(), std::sync::mpsc::channel());
    let canceller = context.canceller();
    context.on_progress(move |_| {
        let _ = started.send(());
        ControlFlow::Continue(())
    });
    let worker = std::thread::spawn(move || (context.solve(&hard_model()), context));
    running.recv().unwrap();
    canceller.cancel();
    let (found, mut context) = worker.join().unwrap();
    assert_eq!(found?.outcome, Outcome::Limit);
    context.clear_cancel();
    assert_eq!(context.solve(&ten_points())?.outcome, Outcome::Optimal);
    drop(context);
    canceller.cancel(); // outlives its context
    Ok(())
}

#[test]
fn threads_share_a_model() {
    let model = ten_points();
    std::thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| assert_eq!(Context::new().count(&model).unwrap().count, Some(10.into())));
        }
    });
}

#[test]
fn callbacks_stop_a_search() -> Result<()> {
    let mut context = Context::new();
    assert_eq!(context.enumerate(&ten_points(), |_| ControlFlow::Break(()))?.outcome, Outcome::Limit);
    context.on_progress(|stats| if stats.work > 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) });
    assert_eq!(context.solve(&hard_model())?.outcome, Outcome::Limit);
    Ok(())
}

#[test]
fn a_stopped_compression_still_keeps_its_guarantee() -> Result<()> {
    let weights: Vec<BigInt> = (2..30).map(|base| BigInt::from(base).pow(200) + 1).collect();
    let (mut context, keep) = (Context::new(), Guarantee::l1(2)?);
    context.set(Setting::WorkLimit(1))?;
    assert_eq!(context.compress(&weights, &keep, Method::Compact).unwrap_err().kind(), ErrorKind::Stopped);
    let (short, finished) = context.compress_until_stopped(&weights, &keep, Method::Compact)?;
    assert!(!finished && short.len() == weights.len() && short.windows(2).all(|pair| pair[0] < pair[1]));
    Ok(())
}

#[test]
fn a_panic_in_a_callback_reaches_the_caller() {
    let mut context = Context::new();
    let panic = catch_unwind(AssertUnwindSafe(|| context.enumerate(&ten_points(), |_| panic!("point"))));
    assert_eq!(panic.unwrap_err().downcast_ref(), Some(&"point"));
    assert_eq!(context.count(&ten_points()).unwrap().count, Some(10.into()));

    context.on_progress(|_| panic!("progress"));
    let panic = catch_unwind(AssertUnwindSafe(|| context.solve(&hard_model())));
    assert_eq!(panic.unwrap_err().downcast_ref(), Some(&"progress"));
}
