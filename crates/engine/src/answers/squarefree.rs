//! Graphs and simplicial complexes.

use staircase_core::{Corner, Meter, Monomial, complex::Complex, graph::Graph, irreducible, silent};
use staircase_figures::Subject;
use staircase_notation::{Format, Kind, Ring};

use super::{
    Solved, decomposition,
    listing::{Listing, Remark},
    report::{Report, json_array, json_vector, list, report},
};
use crate::{
    Error, ErrorKind, Job, Remedy, Result,
    lesson::Row,
    phrase::{Phrase, amount, math, yes_or_no},
};

pub(crate) fn graph_of(job: &Job) -> Result<Graph> {
    Graph::new(job.ideal()).map_err(|fault| {
        let (generator, degree) = (job.ring().term(&fault.generator), fault.generator.degree());
        let message = format!(
            "Vertex covers need an ideal generated in degree 2, and the generator {generator} has degree {degree}."
        );
        let remedy = if job.request.command == "covers" { Remedy::example_graph() } else { Remedy::algorithm("auto") };
        Error::new(ErrorKind::Precondition, message).with(remedy)
    })
}

fn by_edges(graph: &Graph, job: &Job) -> Result<Vec<Corner>> {
    Ok(irreducible::covers::decompose(graph, &job.meter(), |event| silent(event))?)
}

pub(crate) fn components(job: &Job) -> Solved {
    Listing::components(&by_edges(&graph_of(job)?, job)?).solved()
}

pub(crate) fn rinaldo(job: &Job) -> Solved {
    let graph = graph_of(job)?;
    Listing::components(&by_edges(&graph, job)?).remarked(move || cover_sizes(&graph)).solved()
}

pub(crate) fn covers(job: &Job) -> Solved {
    let graph = graph_of(job)?;
    decomposition::components(job, "component").remarked(move || cover_sizes(&graph)).solved()
}

fn cover_sizes(graph: &Graph) -> Result<Vec<Remark>> {
    let sizes = graph.cover_sizes(&Meter::unlimited())?;
    Ok(vec![
        Remark { key: "height", json: sizes.height.to_string(), name: "height", value: sizes.height.to_string() },
        Remark {
            key: "unmixed",
            json: sizes.is_unmixed().to_string(),
            name: "unmixed",
            value: yes_or_no(sizes.is_unmixed()),
        },
    ])
}

pub(crate) fn complex_of(job: &Job) -> Result<Complex> {
    Complex::new(job.ideal()).map_err(|fault| {
        let generator = job.ring().term(&fault.generator);
        Error::new(
            ErrorKind::Precondition,
            format!(
                "A Stanley–Reisner complex needs a squarefree ideal, and the generator {generator} is not squarefree."
            ),
        )
    })
}

pub(crate) fn complex(job: &Job) -> Solved {
    let (complex, n) = (complex_of(job)?, job.ring().len());
    let vectors = |faces: Vec<Vec<usize>>| faces.iter().map(|face| indicator(n, face)).collect();
    let facets = vectors(complex.facets(&job.meter())?);
    report(Faces { facets, nonfaces: vectors(complex.minimal_nonfaces()), dual_facets: vectors(complex.dual_facets()) })
}

/// A face as the product of its vertices.
pub(crate) fn indicator(variables: usize, face: &[usize]) -> Monomial {
    let mut exponents = vec![0; variables];
    face.iter().for_each(|&vertex| exponents[vertex] = 1);
    exponents.into()
}

pub(crate) fn face_row(ring: &Ring, face: &Monomial) -> Row {
    Row::new([math(ring.variable_set(&mut face.support()))]).about(Subject::Monomial(face.clone()))
}

struct Faces {
    facets: Vec<Monomial>,
    nonfaces: Vec<Monomial>,
    dual_facets: Vec<Monomial>,
}

impl Report for Faces {
    fn heading(&self) -> String {
        amount(self.facets.len() as u64, "facet")
    }

    fn count(&self) -> usize {
        self.facets.len()
    }

    fn term(&self, ring: &Ring, index: usize) -> Option<Row> {
        Some(face_row(ring, self.facets.get(index)?))
    }

    fn facts(&self, ring: &Ring, most: usize) -> Result<Vec<(&'static str, String)>> {
        let sets = |faces: &[Monomial]| {
            let shown = faces.iter().take(most).map(|face| math(ring.variable_set(&mut face.support())));
            let text = shown.chain((faces.len() > most).then(|| "…".to_owned())).collect::<Vec<_>>().join(", ");
            if faces.is_empty() { "none".to_owned() } else { text }
        };
        Ok(vec![("minimal non-faces", sets(&self.nonfaces)), ("facets of the Alexander dual", sets(&self.dual_facets))])
    }

    fn json(&self) -> Result<String> {
        let [facets, nonfaces, dual] = [&self.facets, &self.nonfaces, &self.dual_facets]
            .map(|faces| json_array(faces.iter().map(|face| json_vector(face))));
        Ok(format!("\"facets\": {facets}, \"minimalNonfaces\": {nonfaces}, \"dualFacets\": {dual}"))
    }

    fn document(&self, ring: &Ring, format: Format) -> Option<String> {
        let is_code = matches!(format, Format::Macaulay2 | Format::Singular | Format::FourTiTwo);
        is_code.then(|| list(ring, format, Kind::Monomials, &Vec::from_iter(&self.facets)))
    }
}
