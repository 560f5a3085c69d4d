//! `staircase`: the engine on the command line. Results go to standard output, and all else to standard error.

mod arguments;
mod draw;
mod failure;
mod input;
mod transcript;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use clap::Parser;
use staircase_core::Stop;
use staircase_engine::{Answer, Format, Job};

use arguments::Arguments;
use failure::{Failure, note};

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut out = io::stdout().lock();
    run(&arguments, &mut out).and_then(|()| Ok(out.flush()?)).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(arguments: &Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    if let Some((option, owner)) = arguments.misplaced_option() {
        return Err(Failure::Call(format!("{option} is only for {owner}")));
    }
    let mut request = arguments.request();
    request.check()?;
    if arguments.command == "draw" {
        return draw::run(arguments, request, out);
    }
    let format =
        arguments.to.as_deref().unwrap_or("text").parse::<Format>().map_err(|e| Failure::Call(e.to_string()))?;

    request.ideal = input::text(arguments)?;
    let job = Job::new(&request)?;
    job.notes().iter().for_each(|text| note(text));
    if arguments.count {
        return Ok(writeln!(out, "{}", job.solve()?.count(&mut |_| {})?)?);
    }
    if arguments.steps {
        return transcript::run(&job, format, out);
    }
    write(&job.solve()?, format, out)
}

fn write(answer: &Answer, format: Format, out: &mut dyn Write) -> Result<(), Failure> {
    let mut written = Ok(());
    let outcome = answer.write(format, &mut |piece| {
        written = out.write_all(piece);
        written.as_ref().copied().or(Err(Stop::Requested))
    });
    written?;
    Ok(outcome?)
}
