//! `--steps`: a lesson as text, or inside the JSON answer.

use std::io::{self, Write};

use serde_json::{Value, json};
use staircase_engine::{
    Format, Job,
    lesson::{Lesson, Step, Table, plain},
};

use crate::Failure;

pub(crate) fn run(job: &Job, format: Format, out: &mut dyn Write) -> Result<(), Failure> {
    let lesson = job.transcript()?;
    if format == Format::Json {
        let answer = job.solve()?.to_text(format)?;
        let members = answer.trim_end().strip_suffix('}').unwrap_or(&answer);
        let steps: Value = lesson.steps.iter().map(|step| step_as_json(&lesson, step)).collect();
        return Ok(writeln!(out, "{members}, \"steps\": {steps}, \"cut\": {}}}", json!(lesson.cut))?);
    }
    // In another system's syntax, the lesson becomes comments.
    let comment = match format {
        Format::Text => "",
        Format::Latex => "% ",
        Format::Macaulay2 => "-- ",
        Format::Singular => "// ",
        _ => return Err(Failure::Call(format!("--steps cannot be written as {format}, which has no comments"))),
    };
    let mut buffered = io::BufWriter::new(&mut *out);
    lines(&lesson).iter().try_for_each(|line| writeln!(buffered, "{}", format!("{comment}{line}").trim_end()))?;
    buffered.flush()?;
    drop(buffered);
    crate::write(&job.solve()?, format, out)
}

fn lines(lesson: &Lesson) -> Vec<String> {
    let source = if lesson.source.is_empty() { String::new() } else { format!(": {}", lesson.source) };
    let mut lines = vec![format!("{}{source}", lesson.title)];
    lines.extend(lesson.pseudocode.iter().zip(1..).map(|(line, number)| format!("{number:3}  {}", plain(line))));
    let mut notes = Vec::new();
    for (number, step) in lesson.steps.iter().enumerate() {
        let line = step.line.map_or(String::new(), |line| format!(" (line {})", line + 1));
        lines.extend([String::new(), format!("Step {number}{line}. {}", plain(&step.sentence))]);
        lines.extend(step.working.iter().flat_map(table).map(|line| format!("  {line}")));
        // A note is said once.
        if let Some(note) = step.note.as_ref().filter(|note| !notes.contains(note)) {
            lines.push(format!("  {}", plain(note)));
            notes.push(note);
        }
    }
    lines.extend(lesson.cut.iter().flat_map(|reason| [String::new(), reason.clone()]));
    lines.push(String::new());
    lines
}

fn table(table: &Table) -> Vec<String> {
    let more = (table.more > 0).then(|| format!("and {} more", table.more));
    let title = plain(&table.title);
    if table.columns.is_empty() {
        let items: Vec<String> = table.rows.iter().map(|row| plain(&row.cells.join(" "))).chain(more).collect();
        return vec![format!("{title}: {}", items.join("; "))];
    }
    let rows: Vec<Vec<String>> = [&table.columns]
        .into_iter()
        .chain(table.rows.iter().map(|row| &row.cells))
        .map(|cells| plain_all(cells))
        .collect();
    let width = |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max();
    let aligned = |row: &Vec<String>| {
        let padded = row.iter().enumerate().map(|(column, cell)| format!("  {cell:0$}", width(column).unwrap_or(0)));
        padded.collect::<String>()
    };
    (!title.is_empty()).then_some(title).into_iter().chain(rows.iter().map(aligned)).chain(more).collect()
}

fn step_as_json(lesson: &Lesson, step: &Step) -> Value {
    let table = |table: &Table| {
        let rows: Vec<Vec<String>> = table.rows.iter().map(|row| plain_all(&row.cells)).collect();
        json!({"title": plain(&table.title), "columns": plain_all(&table.columns), "rows": rows, "more": table.more})
    };
    json!({
        "line": step.line.map(|line| plain(lesson.pseudocode[line].trim())),
        "sentence": plain(&step.sentence),
        "working": step.working.iter().map(table).collect::<Value>(),
    })
}

fn plain_all(cells: &[String]) -> Vec<String> {
    cells.iter().map(|cell| plain(cell)).collect()
}
