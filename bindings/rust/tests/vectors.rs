//! Runs bindings/tests/vectors.txt, and reports each line as the standard harness would.

use std::fmt::Display;
use std::ops::ControlFlow;
use std::process::ExitCode;

use dioph::*;

fn joined(values: &[impl Display]) -> String {
    values.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

fn guarantee(text: &str) -> Result<Guarantee> {
    match text.split_once(' ').unwrap_or((text, "")) {
        ("l1", radius) => Guarantee::l1(radius),
        ("box", bounds) => Guarantee::boxed(bounds.split(' ')),
        ("lp", delta) => Guarantee::lp(delta),
        ("cliques", _) => Guarantee::preset(Preset::Cliques),
        ("flows", _) => Guarantee::preset(Preset::Flows),
        _ => Guarantee::preset(Preset::SubsetSums),
    }
}

fn named<T: Copy + std::fmt::Debug>(name: &str, choices: &[T]) -> T {
    *choices.iter().find(|choice| format!("{choice:?}").eq_ignore_ascii_case(name)).expect("a known name")
}

fn described(found: Solution) -> Vec<String> {
    let mut parts = vec![format!("{:?}", found.outcome).to_lowercase()];
    match (found.outcome, found.count) {
        (Outcome::Unbounded, _) => {}
        (_, Some(count)) => parts.push(count.to_string()),
        (Outcome::Optimal, _) => parts.extend([joined(&found.point.unwrap()), joined(&found.objectives)]),
        _ => {}
    }
    parts
}

fn weights_answer(operation: &str, arguments: &[&str]) -> Result<Vec<String>> {
    let mut context = Context::new();
    let list = |index: usize| arguments[index].split(' ');
    let method = |name| named(name, &[Method::Compact, Method::Paper, Method::Shortest]);
    Ok(match operation {
        "approximate" => {
            let variant = named(arguments[2], &[Variant::Revised, Variant::Plain]);
            let (q, p) = context.approximate(list(0), arguments[1], variant)?;
            vec![q.to_string(), joined(&p)]
        }
        "decompose" => {
            let terms = context.decompose(list(0), arguments[1])?;
            terms.iter().flat_map(|term| [term.factor.to_string(), joined(&term.vector)]).collect()
        }
        "compress" => vec![joined(&context.compress(list(0), &guarantee(arguments[1])?, method(arguments[2]))?)],
        "point" => vec![joined(&context.compress_point(list(0), method(arguments[1]))?)],
        "bits" => {
            let wanted = (arguments[1] != "none").then(|| guarantee(arguments[1])).transpose()?;
            let short = context.compress_to_bits(list(0), arguments[2].parse().unwrap(), wanted.as_ref())?;
            let radius = short.radius.map_or("all".into(), |radius| radius.to_string());
            vec![joined(&short.weights), radius, if short.guarantee_kept { "kept" } else { "weaker" }.into()]
        }
        "constraint" => {
            let relation = match arguments[1] {
                "<=" => Relation::LessEqual,
                ">=" => Relation::GreaterEqual,
                _ => Relation::Equal,
            };
            let (weights, side) = context.compress_constraint(list(0), relation, arguments[2], list(3), list(4))?;
            vec![joined(&weights), side.to_string()]
        }
        "verify" => match context.verify(list(0), list(1), &guarantee(arguments[2])?)? {
            Verdict::Agree => vec!["agree".into()],
            Verdict::Differ(witness) => vec![joined(&witness)],
        },
        _ => model_answer(operation, arguments)?,
    })
}

fn model_answer(operation: &str, arguments: &[&str]) -> Result<Vec<String>> {
    let mut context = Context::new();
    let model = context.parse_model(arguments[0].replace(';', "\n"), Format::Lp)?;
    let algorithm = |name| Setting::Algorithm(named(name, &[Algorithm::Auto, Algorithm::Kannan, Algorithm::Lenstra]));
    Ok(match operation {
        "solve" => described(context.set(algorithm(arguments[1]))?.solve(&model)?),
        "lexmin" => described(context.set(algorithm(arguments[1]))?.lexmin(&model)?),
        "shrink" => described(Context::new().lexmin(&context.shrink(&model)?)?),
        "rewrite" => {
            let text = context.model_text(&model, named(arguments[1], &[Format::Lp, Format::Mps]))?;
            described(Context::new().lexmin(&context.parse_model(text, Format::Detect)?)?)
        }
        "count" => described(context.set(Setting::SolutionLimit(arguments[1].parse().unwrap()))?.count(&model)?),
        "list" => {
            let mut points = Vec::new();
            context.enumerate(&model, |point| {
                points.push(point);
                ControlFlow::Continue(())
            })?;
            let sum = |i| points.iter().map(|point| &point[i]).sum::<BigRational>();
            vec![points.len().to_string(), joined(&(0..model.variable_count()).map(sum).collect::<Vec<_>>())]
        }
        "check" => {
            vec![if context.is_feasible(&model, arguments[1].split(' '))? { "feasible" } else { "infeasible" }.into()]
        }
        _ => panic!("unknown operation {operation}"),
    })
}

fn main() -> ExitCode {
    let mut code = ExitCode::SUCCESS;
    for line in
        include_str!("../../tests/vectors.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let fields: Vec<_> = line.split(" | ").collect();
        let [name, operation, arguments @ .., expected] = &fields[..] else { panic!("too few fields: {line}") };
        let answer = match weights_answer(operation, arguments) {
            Ok(parts) => parts.join(" ; "),
            Err(error) => format!("error {:?}", error.kind()).replace("TooLarge", "too_large").to_lowercase(),
        };
        if expected.split(" or ").any(|choice| choice == answer) {
            println!("test {name} ... ok");
        } else {
            println!("test {name} ... FAILED\nexpected {expected}, got {answer}");
            code = ExitCode::FAILURE;
        }
    }
    code
}
