//! Notes on how a text was read. Each kind is said once, however often its cause occurs.

#[derive(Clone, Copy)]
pub(super) enum Topic {
    Coefficient,
    Constant,
    Characteristic,
    LineBreak,
    Precedence,
    SumOfPrincipals,
    SpacedProduct,
    NotRun,
    Vectors,
    Negative,
    Blank,
    Labels,
}

#[derive(Default)]
pub(super) struct Notes {
    sentences: Vec<String>,
    said: u32,
}

impl Notes {
    pub(super) fn add(&mut self, sentence: impl Into<String>) {
        self.sentences.push(sentence.into());
    }

    pub(super) fn once(&mut self, topic: Topic, sentence: impl FnOnce() -> String) {
        if self.said & 1 << topic as u32 == 0 {
            self.said |= 1 << topic as u32;
            self.add(sentence());
        }
    }

    pub(super) fn into_sentences(self) -> Vec<String> {
        self.sentences
    }
}
