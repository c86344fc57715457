use dioph::{BigInt, Context, Guarantee, Kind, Method, Model, Sense};

fn main() -> dioph::Result<()> {
    let (mut context, big) = (Context::new(), BigInt::from(10).pow(40));
    println!("{:?}", context.compress([&big, &(&big + 1), &7.into()], &Guarantee::l1(3)?, Method::Shortest)?);

    let mut model = Model::new();
    let [x, y, z] = ["x", "y", "z"].map(|name| model.add_variable(name, Kind::Integer, 0..).unwrap());
    model.add_row("pay", [(x, 6), (y, 10), (z, 15)], &big + 1..=&big + 1)?;
    model.add_objective(Sense::Minimize, [(x, 1), (y, 1), (z, 1)], 0)?;
    let best = context.solve(&model)?;
    println!("{:?} {}", best.outcome, best.objectives[0]);
    Ok(())
}
