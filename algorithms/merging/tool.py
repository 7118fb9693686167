"""What the toolbox shows of the merging."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.text import tr
from ..declaring import Tool, standard
from ..declaring.parameters import Sources

INPUTS = Sources(
    "INPUTS",
    tr("Summaries"),
    tr("The summaries that one tool wrote for the parts of a job, all with the same settings and region field."),
)
STUDY_AREA = replace(
    standard.STUDY_AREA, help=tr("The study area of the whole job. Its regions that are in no summary are named.")
)
REGION_FIELD = replace(
    standard.REGION_FIELD, help=tr("The region field with which the parts were run."), advanced=False
)
SIGNIFICANCE = replace(standard.SIGNIFICANCE, help=tr("The significance level with which the parts were run."))

MERGING: Tool[Any] = Tool(
    id="mergesummaries",
    name=tr("Merge summaries"),
    question=tr("What do the parts of a split run say together?"),
    help=(
        tr(
            "Joins the summaries from batch mode, or from several machines, into that of one whole run. Each region "
            "and group is kept once, the q-values are worked out anew over all of them, and the report compares them."
        ),
        tr(
            "Give all parts, not only those with a finding: the q-values allow only for the tests that they see. "
            "Summaries of different tools are refused, and so is a region that comes twice with different figures."
        ),
    ),
    tags=tr("combine, batch, parallel, Slurm, false discovery rate, q-value"),
    parameters=(INPUTS, STUDY_AREA, REGION_FIELD, SIGNIFICANCE),
    analyse=lambda unit: None,
)
