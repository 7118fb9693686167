<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated from English. No native speaker has checked it. -->
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>SettlementPatterns</name>
    <message>
      <location filename="../algorithms/central_places/__init__.py" />
      <source>Central places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/density/__init__.py" />
      <source>Urban density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dependencies.py" />
      <source>The Python package {package} is missing. On Debian or Ubuntu run “sudo apt install python3-{package}”; on Windows choose python3-{package} in the OSGeo4W installer; elsewhere run “pip install {package}” with the Python of QGIS. Then restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/__init__.py" />
      <source>Centrality (D-model)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Spatial variability Gvar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>The mean distance between two occurrences, such as inhabitants, drawn at random.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Standard error of Gvar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>It has a meaning only if the weights are the counts of a random sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Autocorrelation g</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Gvar over its value by chance: below 1 the large weights lie close together, above 1 far apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>The place with the lowest mean distance to all occurrences; of several, the heaviest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Greatest possible Gvar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Gvar if the weight were moved to the places that lie farthest apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Gvar, normalised</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Gvar over that maximum: 0 if all weight is in one place, 1 if it is as polarised as it can be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Gvar with equal weights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Gvar if every place had the same weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Ratio to equal weights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Gvar over that value: below 1 concentration, above 1 polarisation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Gini's variability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>The chance that two occurrences lie in different places. It is not the Gini coefficient of inequality.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Gini's variability, normalised</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>The same, scaled so that equal weights give 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Mean distance to the centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>The lowest centrality of any place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>polarised</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>concentrated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>The place's share of all weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Centrality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>The mean distance from this place to all occurrences: low is central.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Rank by centrality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>1 for the most central place. Ties share a rank.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>1 for every place of rank 1, else 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Relative centrality t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Centrality over Gvar. Growth in a place below 1 concentrates the distribution, above 1 spreads it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Closeness u</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Half of Gvar over the centrality: high is central, and with straight lines at most 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Separability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Centrality over the distance to the farthest place: near 1 if most weight lies about that far away.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Contribution to Gvar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>The share of Gvar that is due to this place's weight. The shares add up to 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Proportionality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>From 0 to 1: how nearly the places' weights are proportional to their distances from this one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Correlation of weight and distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Negative if the weights fall with the distance from this place, positive if they rise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Rank correlation of weight and distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>The same by ranks (Spearman), if it was asked for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Inward centrality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_columns.py" />
      <source>Only with costs that differ by direction: the mean cost from all occurrences to this place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>The most central of the {count} places is {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>The most central of the {count} places are {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>All weight lies in one place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>All places have the same weight, so there is nothing to test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Without simulations there is no verdict.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>The large weights lie closer together than chance would give ({p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>The large weights lie farther apart than chance would give ({p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>There is no evidence that the weights are arranged otherwise than by chance ({p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>The most central places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>The places that contribute most to Gvar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Two occurrences (inhabitants, jobs or whatever is counted) lie on average {gvar} apart. With the same weight in every place it would be {uniform}. Their mean distance to the centre is {least}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>If the weights are the counts of a random sample, the {level} confidence interval of Gvar is {gvar} ± {margin}. A full census has no such error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Red places are central and blue ones peripheral. Larger dots have more weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>The places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Gvar between different places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Distance from the centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Share within that distance (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Where the line of the weight runs above that of the places, the weight gathers around the centre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Around the centre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>Each row is a grid cell, named after its heaviest place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>In Řehák's D-model, a place's centrality is its weighted mean distance to all places, and Gvar is the weighted mean of the centralities. Gvar is Rao's quadratic entropy of the distances themselves, not of their squares.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_centrality_report.py" />
      <source>The test deals the weights to the same places at random; up to eight places, in every possible way. It takes the positions as given, so it does not say whether the places themselves are clustered. Centrality is relative to the places included: those at the edge seem peripheral, whatever lies beyond.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>Cost table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>Travel times or other costs to use instead of straight lines: a row for each pair of places, or a square matrix. Results are then in the table's unit. A pair given in one direction serves both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>Cost table: origin field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>The id of the place where the way starts. Set only this for a square matrix whose column names are ids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>Cost table: destination field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>The id of the place where the way ends.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>Cost table: cost field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>The time, distance or other cost of the way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>“{setting}” is needed. Give it a value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>“{layer}” has no costs for the places {ids}. Add them, or take these places out of the input.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>Pairs of places without a cost in “{layer}”: {count}, such as {pairs}. Every pair needs one, in at least one direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>“{layer}” gives different costs for the same pair, such as {pairs}. Keep one of each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>Pairs with a cost in one direction only, which serves for both: {count}, such as {pair}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>Pairs that cost 0 in one direction but not in the other: {count}, such as {pair}. If 0 stands for a missing cost, clear it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>A cost table can cover {limit} places, not {count}. Merge them into larger zones, or use straight lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>Set the cost table's origin, destination and cost fields; for a square matrix, its origin field alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>“{layer}” is not a square matrix whose column names are ids. If it has a row for each pair, also set its destination and cost fields.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_costs.py" />
      <source>“{layer}” has costs in a row or column without an id. Complete it, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_pairs.py" />
      <source>“{setting}” is needed to match the places with the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_pairs.py" />
      <source>Field “{field}” is empty for the features {features}. Give each place an id.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_pairs.py" />
      <source>Field “{field}” has the same id for several places: {ids}. Choose a field that tells them apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_pairs.py" />
      <source>“{layer}” names places that are not in the input's field “{field}”: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_pairs.py" />
      <source>“{id}” resembles “{other}”, but leading zeros and capitals count. Write them alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_pairs.py" />
      <source>Check the ID field, or remove them from the table. A study area can select some of the places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_pairs.py" />
      <source>“{text}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_pairs.py" />
      <source>The same field of “{layer}” is chosen twice. Choose different ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_pairs.py" />
      <source>A row of “{layer}” lacks an id: it has only {values}. Complete it, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>Count distances within a zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>Gives a polygon or grid cell the distance 0.51 × √area to itself, instead of 0. With a cost table, the table's own costs from a place to itself are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>Grid size (metres)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>For very many places: sums them into square cells of this size first. Each place gets its cell's results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>Points, lines or polygons in any CRS. A feature is one place, at its centroid. With a cost table, places need no geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>A field that identifies each place, in the results and in a cost table, which needs it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>Weight field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>What is distributed over the places, such as inhabitants or jobs. If not set, each place counts 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>Polygons in any CRS that select the places. Their shape does not affect the results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>A grid cannot be combined with a cost table. Clear one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>no geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>This method can take {limit} places or grid cells at once, not {count}. Set “{setting}”, or make it larger, to sum the places into fewer cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>All places lie in one grid cell. Choose a smaller grid size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>Grid cells that hold places: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>Distances are in the unit of the cost table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>Places that take part by their costs alone, without geometry: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/_space.py" />
      <source>“{setting}” has no effect: it needs polygons or a grid, and no cost table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>Compute rank correlations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>Fills the field r_rank, which takes about a hundred times as long as the other fields.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>Two-sided</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>More polarised</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>More concentrated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>The maximum of Gvar is the best that a search has found. A greater one may exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>Costs differ by direction. All results but the fields centrality and cent_in use the mean of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>Centrality and spatial variability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>Which place is the most central, and is the distribution concentrated or polarised?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>A place's centrality is its mean distance to all inhabitants, jobs or whatever the weights count. The mean distance between two of them, Gvar, measures how widely the whole distribution is spread.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>Distances are straight lines, or travel times or other costs from a table. The test asks whether the large weights lie closer together, or farther apart, than if they were dealt to the same places at random.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>D-model, Řehák, Gvar, Rao, accessibility, median centre, concentration, polarisation, travel time, matrix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>Places with centrality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality.py" />
      <source>The input, with each place's centrality and its part in the whole distribution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/quadrats/__init__.py" />
      <source>Quadrat analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>By chance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>Observed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>Simulations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>The further the line stands from the grey mass of simulated values, the less chance can explain it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>Observed against chance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Regions and groups analysed: {done} of {all}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Verdicts: {counts}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Each is tested on its own, so chance alone would make about {share} of them significant. Those with more places can show smaller departures from chance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Region or group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>All regions and groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>One dot for each region or group.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>The dashed line marks the value to compare with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>The regions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Grey regions have no result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>The report has no charts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>“{file}” cannot be written. Choose another file or format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Places used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Rows used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Study area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>{area}, estimated from the convex hull</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Projection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Only {shown} of {all} rows are shown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>en</source>
      <extracomment>The code of the language.</extracomment>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>The figures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>What was used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Full sections follow for the largest only. The summary layer has the figures of all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>The {count} places were measured, but without simulations there is no verdict.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>The {count} places are spaced more evenly than chance would give ({p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>The {count} places are more clustered than chance would give ({p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>The {count} places show no evidence against a random pattern ({p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>Iowa: towns, counties and the state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>Boston and Syracuse: census tracts and centres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>Helsinki: businesses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>Tables: triangles in Iowa, quadrats in Ahlen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>Load sample data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>example, tutorial, demo, Iowa, Helsinki, Boston</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>Which data can I try the toolbox on?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>Loads a temporary copy of real data: the towns of Iowa for the point patterns and centrality, Boston and Syracuse for the density gradient, and Helsinki for quadrats.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>Sources: GeoNames (CC BY 4.0); U.S. Census Bureau; © OpenStreetMap contributors (ODbL 1.0).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>All samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>Sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/sampledata.py" />
      <source>The samples lie far apart, so the map is clearer with one at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/__init__.py" />
      <source>Town size and spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>A place is on average {observed} from its nearest neighbour; at random it would be {expected}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>Spacing by order of neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>Relative distance D*</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>Red places are nearer to a neighbour than chance would have it, blue ones further.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>Neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>The band holds {share} of the random patterns at each order taken alone, so among many orders one may leave it by chance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>Distance to the nearest neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>The curve holds for an endless random pattern. Even spacing lacks short distances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>The mean distance from each place to its nearest neighbour is compared with that of random patterns: as many points, placed independently and uniformly in the same study area. The p-value is the share of them that are at least as extreme, counting the observed pattern as one, and doubled for a two-sided test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_nearest_report.py" />
      <source>The test assumes that the list of places is complete and that all of the study area was equally open to them. It cannot tell attraction between places from ground that is more favourable in some parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>Mean distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>How far, on average, a place is from its neighbour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>Expected distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>The mean distance in an endless random pattern of the same density.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>Mean over expected distance: 0 if all coincide, 1 if random, 2.15 on a triangular lattice. Edges inflate it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>D*, adjusted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>Mean distance over that of random patterns in this very area. This is the D* to compare between areas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>D*, Donnelly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>D* with Donnelly's edge correction, which is made for rectangles and overcorrects on a ragged coast.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>Standard errors between the mean and the expected distance, ignoring edges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/_spacing_columns.py" />
      <source>1 for the nearest, 2 for the next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>Highest order of neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>1 measures the distance to the nearest neighbour; 3 also that to the second and third nearest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>Distance to neighbour {k}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>The same for further neighbours, up to the highest order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>The straight-line distance to the nearest other place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>Nearest neighbour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>The id of that place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>That distance over the one expected in a random pattern: below 1 crowded, above 1 isolated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>Nearest neighbours (D*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>Are the places spread at random, evenly or in clusters?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>Compares the mean distance to the nearest neighbour with that of a random pattern. The ratio is Clark and Evans's D*: below 1 clustered, about 1 random, above 1 even.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>The p-value comes from random patterns simulated in your study area, so it allows for its edge and shape. Give the area in which places could really have been: water or mountains in it count as empty land.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>nearest neighbor, Clark, Evans, Donnelly, point pattern, cluster, random, regular, spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>Places with neighbour distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>The input, with each place's distance to its neighbours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours.py" />
      <source>The figures of the summary for the first, second and further neighbours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>One row for each region and group, with the region's polygon if there is a study area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>Summary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>HTML files (*.html)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>A page with the finding, maps, charts, figures and method, for any browser.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>Finding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>Regions and groups</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>Regions and groups without a result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>There is not enough memory. Split the input into regions, or ask for fewer outputs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/algorithm.py" />
      <source>The plugin met an unexpected error: {error}. Please report it at {tracker}, with the details from the Log Messages panel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>no evidence against randomness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>no</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>regular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>clustered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>The p-value to trust: how often chance alone gives a result at least this extreme, for these data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>p-value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>The textbook approximation, for comparison with the literature. It can be far too small.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>Classic p-value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>What the p-value says at the chosen significance level. Lack of evidence is no proof of randomness.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>Verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>Region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>The value of the region field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>Group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/columns.py" />
      <source>The value of the group field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>Towns, shops or other places, as points or polygons in any CRS. A feature is one place, at its centroid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>Polygons that outline where the places could have been, in any CRS. Places outside are left out. Without it, a method that needs an area uses the convex hull of the places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>Region field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>A field of the study area, such as the municipality. Each value is analysed as a region of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>Group field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>A field of the input, such as the trade or the city. Each value is analysed apart, within each region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>ID field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>A field that identifies each place, for results that refer to a place. If not set, the feature id is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>Monte Carlo runs behind the p-value. If not set: 999, or 199 above 10,000 places, or 99 above 100,000. With 0 there is no such test and no verdict.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>For most purposes 999 will do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>The same seed gives the same result for the same data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>Alternative hypothesis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>The departure from chance to look for. Choose one side only if you expected it before seeing the data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>More regular</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>More clustered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>Significance level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>A p-value at or below this counts as evidence against chance, and decides the verdict.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/common.py" />
      <source>For 5%, enter 0.05.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/execution.py" />
      <source>There are no places to analyse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/execution.py" />
      <source>No region or group could be analysed. {unit}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/formatting.py" />
      <source>1,234.5</source>
      <extracomment>Write this number with the separators of the language.</extracomment>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/formatting.py" />
      <source>{number}%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/formatting.py" />
      <source>{items} and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/log.py" />
      <source>Left out ({reason}): {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/log.py" />
      <source>There is more than the log can hold: see the summary and the report.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>a whole number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>at most {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>more than {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>at least {limit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>“{setting}” must be {expected}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>“{setting}”: the layer “{layer}” cannot be opened.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/parameters.py" />
      <source>“{setting}” is set, but “{layer}” is not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/places.py" />
      <source>“{layer}” has no geometry. Make it a layer with “Create points layer from table”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/places.py" />
      <source>“{layer}” has {count} features; the limit is {limit}. Split it by region, or take a random sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/projecting.py" />
      <source>a custom CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/projecting.py" />
      <source>The CRS cannot be related to the Earth, so its coordinates are used as they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/projecting.py" />
      <source>Some coordinates are impossible in {crs}. Assign the layer the CRS that it was made in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/projecting.py" />
      <source>Lambert's equal-area projection centred at longitude {longitude}, latitude {latitude}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/projecting.py" />
      <source>none: coordinates count as metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/projecting.py" />
      <source>The area is too large for a flat map: distances are distorted by up to {error}. Split it into regions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/regions.py" />
      <source>The study area cannot be brought into the CRS of the places. Check both layers' CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/regions.py" />
      <source>The study area “{layer}” has no valid polygon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/regions.py" />
      <source>Features of the study area were skipped, having no valid polygon: {ids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/regions.py" />
      <source>The polygons of the study area cannot be merged. Run “Dissolve” on them first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/run.py" />
      <source>The run was cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/sinks.py" />
      <source>The field “{old}” is called “{new}” in the output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/sinks.py" />
      <source>The input has a field “{old}”, so the result is in “{new}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/sinks.py" />
      <source>“{file}” is an input or another output, and would be lost. Choose another file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/sources.py" />
      <source>“{layer}” has no field “{field}”. Choose one of: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/sources.py" />
      <source>Feature {id} of “{layer}” has an invalid geometry. Run “Fix geometries” on the layer, or change “Invalid features filtering” in the Processing options.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/sources.py" />
      <source>Invalid polygons in “{layer}” were repaired for the analysis.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/styles.py" />
      <source>other, or no result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/textfile.py" />
      <source>Line {line} of “{file}” cannot be read: {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/textfile.py" />
      <source>A row of “{file}” has more cells than the header: “{row}”. If the separator is also part of a value, such as a decimal comma, put that value in quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/textfile.py" />
      <source>“{file}” has several columns called {names}. Rename them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/textfile.py" />
      <source>“{file}” is not in UTF-8 and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/tool.py" />
      <source>The number of places analysed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/tool.py" />
      <source>Area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/tool.py" />
      <source>The size of the study area, or its estimate from the convex hull.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/tool.py" />
      <source>“ok”, or the reason why there is no result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>(no value)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>No study area was given, so it was estimated from the convex hull of the places. If the real area is not convex, the places will seem more clustered than they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>feature {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>Places at exactly the same position as another: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>no value in “{field}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>“{layer}” has no CRS, so its coordinates count as metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>The study area has no CRS, so it is taken to have that of the places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>invalid geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>outside the study area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>No place lies in the study area. Check that the layers overlap and have the right CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/units.py" />
      <source>A table without geometry cannot be split by a study area. Use a group field instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>Field “{field}”, feature {id}, value “{value}”:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>an infinite number cannot be used. Correct it, or clear it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>a negative number cannot be used. If it stands for missing data, clear it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>this is not a number. Correct it, or clear it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>its decimal mark differs from that of “{other}”. Write all numbers alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>this is ambiguous, for nothing shows whether the mark separates decimals or thousands. Remove the thousands separators, or add a zero after the decimals of one value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>Separate the numbers with semicolons, as in 2000; 5000; 10000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/support/values.py" />
      <source>“{setting}”, value “{value}”:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/_arrays.py" />
      <source>Points must be given as rows of two finite numbers, x and y.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_centre.py" />
      <source>Nobody lives in these zones. Check the population field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_centre.py" />
      <source>None of the centres lies among these zones. Add one, or leave the layer of centres out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The radius must be greater than 0. Leave it unset to use all zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The number of rings must be between 3 and 1,000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The errors of position and count must not be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>Travel costs need the areas of the zones. Use polygons, or give an area field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>Travel costs do not form a disc. Fit on the land that the zones cover.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The centre lies far outside the zones, {distance} km from the nearest. Check its position and its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The radius is {radius} km, but the farthest zone is {distance} km from the centre. Give the radius in km, not in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_clark.py" />
      <source>The mean distance and the population must be greater than 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_clark.py" />
      <source>The radius must be greater than the mean distance. Both are in km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_clark.py" />
      <source>The gradient is too steep to measure: nearly everyone lives at the inner or the outer edge. Use smaller zones, or check the centre and the radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_gradient.py" />
      <source>Nobody lives within {radius} km of the centre. Check the centre, the radius and the population field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_gradient.py" />
      <source>Everyone lives at the centre or equally far from it, so there is no gradient to measure. Use smaller zones or a larger radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_profile.py" />
      <source>Give at least one population field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_profile.py" />
      <source>The step must be greater than 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_profile.py" />
      <source>A step of {step} km does not suit a radius of {radius} km. Give it in km, for 1 to 1,000 steps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_zones.py" />
      <source>Populations, areas and costs must be one finite number per zone, and not negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/density/_zones.py" />
      <source>Each zone must be a polygon with an area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_cells.py" />
      <source>The grid size must be a positive number of metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_centrality.py" />
      <source>Too few places: {count}, where at least {least} are needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_comparison.py" />
      <source>There must be one value for each place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_distances.py" />
      <source>A cost matrix must have one row and one column for each place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_distances.py" />
      <source>All weights are zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_distances.py" />
      <source>Weights and distances must be finite, and not negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_flows.py" />
      <source>Each flow needs one origin, one destination and one count.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_flows.py" />
      <source>Origins and destinations must be indices of places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_regionalise.py" />
      <source>The number of parts must be at least 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_regionalise.py" />
      <source>At most 10,000 places can be merged into parts. Set a grid size to sum them into cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/dmodel/_regionalise.py" />
      <source>Only {count} places have weight, too few for {parts} parts. Ask for fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/montecarlo.py" />
      <source>The number of simulations must be between 0 and 99,999. For most purposes 999 will do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_analysis.py" />
      <source>Some cells are less than 95% inside the study area, but the models need equal cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_association.py" />
      <source>Each place needs exactly one category.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_association.py" />
      <source>At least two categories are needed to form a pair.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_association.py" />
      <source>There are {count} categories, but at most 100 can be compared. Merge the rare ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_counts.py" />
      <source>Counts must be whole numbers from 0 to 10¹².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_counts.py" />
      <source>Too few cells: {count}, where at least {least} are needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_counts.py" />
      <source>All the cells used are empty, so there is nothing to analyse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_fitting.py" />
      <source>The model fits best where it turns into a simpler one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_fitting.py" />
      <source>The models are not fitted to counts above 1,000,000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>The cell size must be greater than 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>The least cover of a cell must be between 0 and 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>Too few cells of {size} m fit in the study area: {count}, where at least {least} are needed. Choose a smaller cell size or a lower least cover.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>Cells of {size} m would make more than 5,000,000 quadrats. Choose a size of at least {least} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>The variance is not above the mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>The variance is not below the mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>The counts are too even: the share p would exceed 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>No parameters in range give the mean, variance and skewness of the counts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/quadrats/_sizes.py" />
      <source>The number of grid origins must be at least 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_classes.py" />
      <source>Size thresholds must be one or more numbers, none of them negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_common.py" />
      <source>Sizes must be positive numbers, one for each place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_common.py" />
      <source>Clustering must be at least 0 and less than 1, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>The number of places must be between 1 and 5,000,000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>Jitter and spread must be numbers of 0 or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>The number of levels must be between 1 and {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>No point of the lattice falls in the study area. Ask for more places.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_nearest.py" />
      <source>The order of neighbours must be at least 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_power.py" />
      <source>Sample sizes must be whole numbers from 3 to 10,000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_power.py" />
      <source>The significance level must be above 0 and below 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_power.py" />
      <source>At least one trial is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_ranksize.py" />
      <source>All places have the same size, so they cannot be ranked. Choose another size field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_sampled.py" />
      <source>The second order of neighbours must be higher than the first, which is at least 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_sampled.py" />
      <source>The sample size must be at least {least}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/spacing/_sampled.py" />
      <source>The sample of {sample} is larger than the number of places, {count}. Choose a smaller sample size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/window.py" />
      <source>A study area must be a polygon with an area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/window.py" />
      <source>All places lie in a line or at one spot, so they outline no area. Give a study area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/window.py" />
      <source>Too few places to estimate the area: at least 3 must lie off their convex hull. Give a study area.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
