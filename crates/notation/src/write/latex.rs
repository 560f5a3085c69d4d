//! LaTeX for names and for lines of Unicode mathematics, safe for pdflatex with amsmath and amssymb.

use std::{iter::Peekable, str::Chars};

use super::alias;
use crate::{
    MAX_NESTING,
    glyph::{greek_name, lowered_digit, raised_digit},
    name::{single_letter, stem_and_index},
};

/// Each sign, followed at once by its LaTeX.
const SIGNS: &str = r"⟨\langle ⟩\rangle ∞\infty ∩\cap ∪\cup ⋂\bigcap ⋃\bigcup ⊂\subset ⊆\subseteq ⊃\supset ⊇\supseteq
    ⊄\not\subset ⊈\nsubseteq ⊊\subsetneq ∈\in ∉\notin ≺\prec ⊀\nprec ≻\succ ⪯\preceq ≼\preceq ≤\le ≥\ge ≰\nleq ≠\ne
    ≈\approx ≅\cong ·\cdot ⋅\cdot ×\times −- –- —- →\to ←\leftarrow ↦\mapsto ⇒\Rightarrow ⇔\Leftrightarrow
    ↔\leftrightarrow ∅\emptyset ∨\vee ∧\wedge …\dots ⋯\cdots ✓\checkmark ✗\times ⊕\oplus ⊔\sqcup ∑\sum ∏\prod
    ∖\setminus ∣\mid ∤\nmid √\surd ∂\partial ∀\forall ∃\exists ±\pm ′{}' ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℓ\ell
    ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil \\backslash {\{ }\} #\# $\$ %\% &\& _\_ ~\sim ^\text{\textasciicircum}
    '\text{'} ’\text{'} ‘\text{`} `\text{`} “\text{``} ”\text{''}";

const RAISED: (&str, &str) = ("⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉⁱʲᵏˡᵐⁿᵖʳˢᵗᵘᵛᵅᵝᵞ", "+-=()abcdeijklmnprstuvαβγ");
const LOWERED: (&str, &str) = ("₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧ", "+-=()aehijklmnoprstuvxβγ");

/// The accented letters that pdflatex's default fonts have.
fn is_accented(c: char) -> bool {
    matches!(c, 'À'..='ÿ') && !matches!(c, 'Ð' | 'ð' | 'Þ' | 'þ' | '×' | '÷')
}

pub(super) fn name(name: &str) -> String {
    let (stem, index) = stem_and_index(name);
    let stem = match (single_letter(name), single_letter(name).and_then(greek_name)) {
        (_, Some(command)) => format!("\\{command}"),
        (Some(letter), _) if letter.is_ascii() => stem.to_owned(),
        _ if stem.is_ascii() => format!("\\mathit{{{}}}", stem.replace('_', "\\_")),
        _ if stem.chars().all(|c| c.is_ascii() || is_accented(c)) => {
            format!("\\textit{{{}}}", stem.replace('_', "\\_"))
        }
        _ => return format!("\\mathit{{{}}}", alias::ascii(name).replace('_', "\\_")),
    };
    if index.is_empty() { stem } else { format!("{stem}_{{{}}}", index.replace('_', ",")) }
}

/// One line of Unicode mathematics as the contents of a LaTeX formula.
///
/// `_{…}` and `^{…}` are scripts. Any other character that means something to TeX is escaped, and one that pdflatex
/// lacks is given by its code point.
pub fn latex_from_text(text: &str) -> String {
    let mut latex = String::new();
    translate(&mut text.chars().peekable(), 0, &mut latex);
    latex.truncate(latex.trim_end().len());
    latex
}

/// Translates up to the brace that closes this group, or to the end.
fn translate(text: &mut Peekable<Chars>, depth: usize, latex: &mut String) {
    let mut open_braces = 0_usize;
    // TeX refuses a second script of one kind on the same symbol.
    let mut scripts = String::new();
    while let Some(c) = text.next() {
        let lone_script = script(c);
        let opens_group = matches!(c, '^' | '_') && depth < MAX_NESTING && text.next_if_eq(&'{').is_some();
        let Some(mark) = lone_script.map(|(mark, _)| mark).or(opens_group.then_some(c)) else {
            match c {
                '}' if open_braces == 0 && depth > 0 => return,
                '}' => open_braces = open_braces.saturating_sub(1),
                '{' => open_braces += 1,
                _ => {}
            }
            // TeX drops spaces, which would run words together.
            if c == ' ' && ends_in_word(latex, text.peek()) {
                latex.push('\\');
            }
            if !c.is_whitespace() && !c.is_control() {
                scripts.clear();
            }
            put_symbol(c, latex);
            continue;
        };
        if scripts.contains(mark) {
            scripts.clear();
            latex.push_str("{}");
        }
        scripts.push(mark);
        latex.extend([mark, '{']);
        match lone_script {
            Some((_, first)) => put_script(mark, first, text, latex),
            None => translate(text, depth + 1, latex),
        }
        latex.push('}');
    }
}

fn ends_in_word(latex: &str, next: Option<&char>) -> bool {
    latex.ends_with(|c: char| c.is_ascii_alphanumeric() || c == '}') && next.is_some_and(|c| c.is_alphanumeric())
}

/// The mark and the plain form of a raised or lowered character.
fn script(c: char) -> Option<(char, char)> {
    let among = |(scripts, plain): (&str, &str)| plain.chars().nth(scripts.chars().position(|known| known == c)?);
    let raised = raised_digit(c).or_else(|| among(RAISED)).map(|plain| ('^', plain));
    raised.or_else(|| lowered_digit(c).or_else(|| among(LOWERED)).map(|plain| ('_', plain)))
}

fn put_script(mark: char, first: char, text: &mut Peekable<Chars>, latex: &mut String) {
    let continues = |c: Option<char>| c.and_then(script).filter(|&(kind, _)| kind == mark);
    put_symbol(first, latex);
    loop {
        if text.peek() == Some(&',') && continues(text.clone().nth(1)).is_some() {
            latex.extend(text.next());
        }
        let Some((_, plain)) = continues(text.peek().copied()) else { return };
        put_symbol(plain, latex);
        text.next();
    }
}

fn put_symbol(c: char, latex: &mut String) {
    let sign = || SIGNS.split_whitespace().find_map(|entry| entry.strip_prefix(c));
    if c.is_ascii_alphanumeric() {
        latex.push(c);
    } else if c.is_whitespace() || c.is_control() {
        if !latex.ends_with(' ') {
            latex.push(' ');
        }
    } else if let Some(command) = sign().map(str::to_owned).or_else(|| Some(format!("\\{}", greek_name(c)?))) {
        latex.push_str(&command);
        if command.ends_with(|c: char| c.is_ascii_alphabetic()) {
            latex.push(' ');
        }
    } else if c.is_ascii() {
        latex.push(c);
    } else if is_accented(c) {
        latex.push_str(&format!("\\textit{{{c}}}"));
    } else {
        latex.push_str(&format!("\\text{{[U+{:04X}]}}", c as u32));
    }
}
