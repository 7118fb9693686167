<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated from English. No native speaker has checked it. -->
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>SettlementPatterns</name>
    <message>
      <location filename="../algorithms/central_places/__init__.py" />
      <source>Central places: is there a lattice?</source>
      <translation>Zentrale Orte: Bilden sie ein Gitter?</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/merging.py" />
      <source>Places at one spot, or nearly so, count as one. Merged with another: {count}.</source>
      <translation>Orte an derselben oder fast derselben Stelle zählen als einer. Mit einem anderen zusammengefasst: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Not tested</source>
      <translation>Nicht getestet</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Smallest angle</source>
      <translation>Kleinster Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>The darker a triangle, the nearer it is to equilateral. Those without colour are not tested.</source>
      <translation>Je dunkler ein Dreieck, desto näher kommt es dem gleichseitigen. Dreiecke ohne Farbe werden nicht getestet.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Triangles</source>
      <translation>Dreiecke</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>The last bar holds all greater values too.</source>
      <translation>Der letzte Balken enthält auch alle größeren Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>{share} of random patterns</source>
      <translation>{share} der Zufallsmuster</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Miles</source>
      <translation>Miles</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Fitted model</source>
      <translation>Angepasstes Modell</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Largest angle</source>
      <translation>Größter Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Each dot is a triangle; the equilateral one lies at the lower right. In a random pattern, the stated share of the dots lies to the right of each of Miles's contours.</source>
      <translation>Jeder Punkt ist ein Dreieck; das gleichseitige liegt rechts unten. In einem Zufallsmuster liegt rechts von jeder Isolinie nach Miles der angegebene Anteil der Punkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Smallest and largest angle</source>
      <translation>Kleinster und größter Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Mean shape A</source>
      <translation>Mittlere Form A</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>A is 0 for a flat triangle and 2.598 for an equilateral one. In a random pattern its mean is 1.571.</source>
      <translation>A ist 0 für ein flaches und 2,598 für ein gleichseitiges Dreieck. In einem Zufallsmuster beträgt der Mittelwert 1,571.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Mean smallest angle</source>
      <translation>Mittlerer kleinster Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>30.8° in a random pattern, 60° on a triangular lattice.</source>
      <translation>30,8° in einem Zufallsmuster, 60° in einem Dreiecksgitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Regularity κ</source>
      <translation>Regelmäßigkeit κ</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>How closely the triangles keep to the equilateral shape, by maximum likelihood: about 2.2 in a random pattern, more in an even one, and at most 10,000.</source>
      <translation>Wie nahe die Dreiecke der gleichseitigen Form kommen, geschätzt nach Maximum-Likelihood: etwa 2,2 in einem Zufallsmuster, mehr in einem gleichmäßigen, höchstens 10.000.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>The number of triangles tested.</source>
      <translation>Die Anzahl der getesteten Dreiecke.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>κ by moments</source>
      <translation>κ (Momentenmethode)</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>A second estimate of κ, from the mean of A².</source>
      <translation>Eine zweite Schätzung von κ, aus dem Mittelwert von A².</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Likelihood ratio</source>
      <translation>Likelihood-Quotient</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Twice the log-likelihood that the fitted κ gains over 2.198. The classic p-value is its two-sided χ² test.</source>
      <translation>Der doppelte Gewinn an Log-Likelihood, den das geschätzte κ gegenüber 2,198 erzielt. Der klassische p-Wert stammt aus dem zugehörigen zweiseitigen χ²-Test.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>The triangles are equilateral, or so nearly that κ is reported at its cap of {cap}.</source>
      <translation>Die Dreiecke sind ganz oder nahezu gleichseitig, sodass für κ die Obergrenze {cap} angegeben wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The {count} triangles have a regularity κ of {kappa}, but without simulations there is no verdict.</source>
      <translation>Die {count} Dreiecke haben eine Regelmäßigkeit κ von {kappa}, doch ohne Simulationen gibt es kein Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>regularity κ = {kappa} against {expected}; {p}</source>
      <translation>Regelmäßigkeit κ = {kappa} gegenüber {expected}; {p}</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The {count} triangles are nearer to equilateral than {chance} ({figures}).</source>
      <translation>Die {count} Dreiecke kommen der gleichseitigen Form näher als {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The {count} triangles are further from equilateral than {chance} ({figures}).</source>
      <translation>Die {count} Dreiecke weichen stärker von der gleichseitigen Form ab als {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>There is no evidence that the {count} triangles are nearer to equilateral than {chance} ({figures}).</source>
      <translation>Es gibt keinen Nachweis dafür, dass die {count} Dreiecke der gleichseitigen Form näher kommen als {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>There is no evidence that the {count} triangles are further from equilateral than {chance} ({figures}).</source>
      <translation>Es gibt keinen Nachweis dafür, dass die {count} Dreiecke stärker von der gleichseitigen Form abweichen als {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>There is no evidence that the {count} triangles are more or less regular than {chance} ({figures}).</source>
      <translation>Es gibt keinen Nachweis dafür, dass die {count} Dreiecke regelmäßiger oder unregelmäßiger sind als {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>triangles drawn independently from an endless random pattern</source>
      <translation>Dreiecke, die unabhängig aus einem unbegrenzten Zufallsmuster gezogen werden</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>those between places that lie {chance}</source>
      <translation>solche zwischen Orten, die {chance} liegen</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>But many are small: the places crowd into parts of the area, which κ does not measure.</source>
      <translation>Viele sind jedoch klein: Die Orte drängen sich in Teilen des Gebiets, was κ nicht misst.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The fitted model is tested on tables drawn from that model and rounded alike.</source>
      <translation>Das angepasste Modell wird an Tabellen geprüft, die aus diesem Modell gezogen und ebenso gerundet werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>There are too few triangles to test the fitted model.</source>
      <translation>Die Dreiecke reichen nicht aus, um das angepasste Modell zu prüfen.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The fitted von Mises model does not hold: the shapes A depart from it more than those of triangles drawn from it ({p}). κ still measures regularity, and its test does not rest on the model.</source>
      <translation>Das angepasste Von-Mises-Modell trifft nicht zu: Die Formen A weichen stärker von ihm ab als die von Dreiecken, die aus ihm gezogen werden ({p}). κ misst dennoch die Regelmäßigkeit, und sein Test beruht nicht auf dem Modell.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The shapes A give no evidence against the fitted von Mises model ({p}).</source>
      <translation>Die Formen A liefern keinen Nachweis gegen das angepasste Von-Mises-Modell ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The p-value of the fitted model asks only whether it fits worse than it fits random patterns, so a large one does not show a good fit.</source>
      <translation>Der p-Wert des angepassten Modells prüft nur, ob es schlechter passt als bei Zufallsmustern; ein großer Wert belegt also keine gute Anpassung.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The edge rule keeps {used} of the {count} triangles between the places.</source>
      <translation>Nach der Randregel bleiben {used} der {count} Dreiecke zwischen den Orten übrig.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The regularity κ is {observed}; at random it would be about {expected}. The smallest angle of a triangle is on average {angle}, where a perfect lattice has 60°.</source>
      <translation>Die Regelmäßigkeit κ beträgt {observed}; bei zufälliger Lage wären es etwa {expected}. Der kleinste Winkel eines Dreiecks misst im Mittel {angle}, in einem perfekten Gitter dagegen 60°.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>A κ below 2.198 describes no disturbed lattice, so the model has no spatial meaning here. The comparison with random patterns still holds.</source>
      <translation>Ein κ unter 2,198 beschreibt kein gestörtes Gitter; das Modell lässt sich hier also nicht räumlich deuten. Der Vergleich mit Zufallsmustern bleibt gültig.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Shape A</source>
      <translation>Form A</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>One angle at random</source>
      <translation>Zufällig gewählter Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>An even pattern has more triangles on the right. Miles's values hold for an endless random pattern.</source>
      <translation>Ein gleichmäßiges Muster hat rechts mehr Dreiecke. Die Werte nach Miles gelten für ein unbegrenztes Zufallsmuster.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>An even pattern lacks small angles.</source>
      <translation>Einem gleichmäßigen Muster fehlen kleine Winkel.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Boots's test draws one angle from each triangle. In an even pattern they gather around 60°.</source>
      <translation>Der Test nach Boots zieht aus jedem Dreieck einen Winkel. In einem gleichmäßigen Muster häufen sich diese um 60°.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Circumradius</source>
      <translation>Umkreisradius</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Circumradius × √density</source>
      <translation>Umkreisradius × √Dichte</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>In an even pattern the circles are alike in size; a clustered one has both tiny and large ones.</source>
      <translation>In einem gleichmäßigen Muster sind die Kreise ähnlich groß; ein geklumptes hat sowohl winzige als auch große.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Shape A, in narrower bins</source>
      <translation>Form A, in engeren Klassen</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Measure</source>
      <translation>Maß</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Against</source>
      <translation>Verglichen mit</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Statistic</source>
      <translation>Prüfgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Degrees of freedom</source>
      <translation>Freiheitsgrade</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Classic p-value</source>
      <translation>Klassischer p-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>p-value</source>
      <translation>p-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>These tests describe how the triangles differ from random ones; the verdict rests on κ alone. Among so many, one may be significant by chance. Bins are pooled until each expects 5 triangles; with too few there is no test.</source>
      <translation>Diese Tests beschreiben, worin sich die Dreiecke von zufälligen unterscheiden; das Testurteil beruht allein auf κ. Unter so vielen Tests kann einer zufällig signifikant sein. Klassen werden zusammengefasst, bis in jeder 5 Dreiecke zu erwarten sind; bei zu wenigen entfällt der Test.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Further tests</source>
      <translation>Weitere Tests</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Maximum likelihood</source>
      <translation>Maximum-Likelihood</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Moments</source>
      <translation>Momentenmethode</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Approximation for a small κ</source>
      <translation>Näherung für kleines κ</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Approximation for a large κ</source>
      <translation>Näherung für großes κ</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Cite the first. The approximations are for comparison with older studies.</source>
      <translation>Zitieren Sie den ersten Wert. Die Näherungen dienen dem Vergleich mit älteren Studien.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Estimates of κ</source>
      <translation>Schätzwerte für κ</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>In the model of Edwards, Mardia and Puri, the corners of a triangle scatter along its circumcircle around those of an equilateral one, following von Mises distributions with concentration κ. A κ of 2.198 gives the same mean of A² as the Delaunay triangles of an endless random pattern, whose distributions Miles derived.</source>
      <translation>Im Modell von Edwards, Mardia und Puri streuen die Ecken eines Dreiecks auf seinem Umkreis um die eines gleichseitigen, und zwar nach Von-Mises-Verteilungen mit der Konzentration κ. Ein κ von 2,198 ergibt denselben Mittelwert von A² wie die Delaunay-Dreiecke eines unbegrenzten Zufallsmusters, deren Verteilungen Miles hergeleitet hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Regular triangles agree with central place theory, but do not prove it: anything that keeps places apart has the same effect. The test sees only the shapes between neighbours, so places that crowd into one part of the area can still be regular.</source>
      <translation>Regelmäßige Dreiecke passen zur Theorie der Zentralen Orte, beweisen sie aber nicht: Alles, was Orte auf Abstand hält, wirkt ebenso. Der Test erfasst nur die Formen zwischen Nachbarn; auch Orte, die sich in einem Teil des Gebiets drängen, können daher regelmäßig sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The fitted κ is compared with that of random patterns of as many points in the same study area, triangulated under the same edge rule. All tests use the same patterns. The classic p-values take the triangles as independent and ignore the edge.</source>
      <translation>Das angepasste κ wird mit dem von Zufallsmustern aus ebenso vielen Punkten im selben Untersuchungsgebiet verglichen, die nach derselben Randregel trianguliert werden. Alle Tests verwenden dieselben Muster. Die klassischen p-Werte nehmen die Dreiecke als unabhängig an und lassen den Rand außer Acht.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The fitted κ is compared with that of as many triangles drawn independently from Miles's distribution. The p-value is one-sided: it asks only whether the triangles are more regular.</source>
      <translation>Das geschätzte κ wird mit dem von ebenso vielen Dreiecken verglichen, die unabhängig aus der Verteilung nach Miles gezogen werden. Der p-Wert ist einseitig: Er prüft nur, ob die Dreiecke regelmäßiger sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Every cell touches the edge, so none is left to summarise.</source>
      <translation>Jede Zelle berührt den Rand, sodass keine für die Zusammenfassung übrig bleibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Cell area</source>
      <translation>Zellfläche</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>The area of the cell within the study area.</source>
      <translation>Die Fläche der Zelle innerhalb des Untersuchungsgebiets.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Sides</source>
      <translation>Seiten</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>The number of cells that it shares a border with. The edge of the study area does not count.</source>
      <translation>Die Anzahl der Zellen, an die sie grenzt. Der Rand des Untersuchungsgebiets zählt nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Edge cell</source>
      <translation>Randzelle</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>1 if the cell touches the edge of the study area, else 0.</source>
      <translation>1, wenn die Zelle den Rand des Untersuchungsgebiets berührt, sonst 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Places at this spot</source>
      <translation>Orte an dieser Stelle</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>How many places share the cell. It has the attributes of the first.</source>
      <translation>Wie viele Orte sich die Zelle teilen. Sie trägt die Attribute des ersten.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Mean number of sides</source>
      <translation>Mittlere Seitenzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Of the cells that do not touch the edge. It is near 6 in almost any pattern, so it is no sign of hexagons.</source>
      <translation>Bezogen auf die Zellen, die den Rand nicht berühren. Sie liegt in fast jedem Muster nahe 6 und ist daher kein Hinweis auf Sechsecke.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Share of hexagons</source>
      <translation>Anteil der Sechsecke</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>The share of those cells that have six sides: 0.295 in a random pattern, 1 on a triangular lattice.</source>
      <translation>Der Anteil dieser Zellen, der sechs Seiten hat: 0,295 in einem Zufallsmuster, 1 in einem Dreiecksgitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Variation of cell areas</source>
      <translation>Variation der Zellflächen</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>The standard deviation of their areas over the mean: 0 on a lattice, 0.53 if random, more if clustered.</source>
      <translation>Die Standardabweichung ihrer Flächen, geteilt durch den Mittelwert: 0 im Gitter, 0,53 bei zufälliger Lage, mehr bei Klumpung.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Thiessen polygons</source>
      <translation>Thiessen-Polygone</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Which land is nearest to each place?</source>
      <translation>Welches Gebiet liegt jedem Ort am nächsten?</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Divides each region among its places, so that every spot belongs to the nearest one. The cells fill the region without gaps or overlaps. On Christaller's lattice they would be equal hexagons.</source>
      <translation>Teilt jede Region so unter ihren Orten auf, dass jede Stelle zum nächstgelegenen gehört. Die Zellen füllen die Region ohne Lücken und Überlappungen. In Christallers Gitter wären sie gleich große Sechsecke.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Distances are straight lines, also across water. Without a study area, the cells fill a slightly enlarged convex hull.</source>
      <translation>Gemessen wird in Luftlinie, auch über Wasser. Ohne Untersuchungsgebiet füllen die Zellen eine leicht vergrößerte konvexe Hülle.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Voronoi, Dirichlet, tessellation, catchment, market area, hinterland, hexagon, Christaller</source>
      <translation>Voronoi, Dirichlet, Tessellation, Einzugsgebiet, Marktgebiet, Hinterland, Ergänzungsgebiet, Sechseck, Christaller</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>A cell for each place, with that place's attributes.</source>
      <translation>Eine Zelle je Ort, mit den Attributen dieses Ortes.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Triangles to test</source>
      <translation>Zu testende Dreiecke</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Triangles along the edge are slivers, because the places beyond it are missing. The default leaves out most of them, the second rule all. The p-value holds under each rule, but with all triangles κ is too low.</source>
      <translation>Dreiecke am Rand sind lang und schmal, weil die Orte jenseits des Randes fehlen. Die Voreinstellung lässt die meisten davon aus, die zweite Regel alle. Der p-Wert gilt bei jeder Regel, doch mit allen Dreiecken fällt κ zu niedrig aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Centre of the circumcircle inside the study area</source>
      <translation>Umkreismittelpunkt im Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Whole circumcircle inside the study area</source>
      <translation>Ganzer Umkreis im Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>All triangles</source>
      <translation>Alle Dreiecke</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Corner {number}</source>
      <translation>Ecke {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>The id of the place at this corner.</source>
      <translation>Die ID des Ortes an dieser Ecke.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>60° in an equilateral triangle.</source>
      <translation>60° in einem gleichseitigen Dreieck.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Middle angle</source>
      <translation>Mittlerer Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Twice the area, had the circumcircle a radius of 1: 0 if flat, 2.598 if equilateral.</source>
      <translation>Die doppelte Fläche bei einem Umkreisradius von 1: 0 für ein flaches, 2,598 für ein gleichseitiges Dreieck.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>The radius of the circle through the three corners. No place lies inside that circle.</source>
      <translation>Der Radius des Kreises durch die drei Ecken. In diesem Kreis liegt kein Ort.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Area</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>The area of the triangle.</source>
      <translation>Die Fläche des Dreiecks.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Used</source>
      <translation>Verwendet</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>1 if the triangle is tested, 0 if the edge rule leaves it out.</source>
      <translation>1, wenn das Dreieck getestet wird; 0, wenn die Randregel es ausschließt.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Delaunay triangle shape test</source>
      <translation>Formtest der Delaunay-Dreiecke</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Do the places form the triangular lattice of central place theory?</source>
      <translation>Bilden die Orte das Dreiecksgitter der Theorie der Zentralen Orte?</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Joins neighbouring places into Delaunay triangles, which on Christaller's lattice would be equilateral. The regularity κ measures how near they come: about 2.2 is random, more is even, less is clustered.</source>
      <translation>Verbindet benachbarte Orte zu Delaunay-Dreiecken, die in Christallers Gitter gleichseitig wären. Die Regelmäßigkeit κ misst, wie nahe sie dem kommen: Etwa 2,2 bedeutet zufällig, mehr gleichmäßig, weniger geklumpt.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>The p-value comes from random patterns simulated in your study area, so it allows for its edge and shape. Give the area in which places could really have been: water or mountains in it count as empty land.</source>
      <translation>Der p-Wert stammt aus Zufallsmustern, die in Ihrem Untersuchungsgebiet simuliert werden, und berücksichtigt so dessen Rand und Form. Geben Sie das Gebiet an, in dem Orte tatsächlich hätten liegen können: Gewässer oder Gebirge darin zählen als leeres Land.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Christaller, central place, Delaunay, triangulation, hexagon, lattice, Miles, von Mises, kappa, regular</source>
      <translation>Christaller, Zentrale Orte, Delaunay, Triangulation, Sechseck, Gitter, Miles, von Mises, Kappa, regelmäßig</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Every Delaunay triangle, with its shape and whether it was tested.</source>
      <translation>Alle Delaunay-Dreiecke, mit ihrer Form und der Angabe, ob sie getestet wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Table of triangles</source>
      <translation>Tabelle der Dreiecke</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>A table or layer with one row for each triangle, and two of its angles in degrees.</source>
      <translation>Eine Tabelle oder ein Layer mit einer Zeile je Dreieck und zwei seiner Winkel in Grad.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>First angle</source>
      <translation>Erster Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>A field with one of the triangle's angles, in degrees.</source>
      <translation>Ein Feld mit einem Winkel des Dreiecks, in Grad.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Second angle</source>
      <translation>Zweiter Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>A field with another of its angles. The third follows.</source>
      <translation>Ein Feld mit einem weiteren Winkel. Der dritte ergibt sich daraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Both angles are read from “{field}”. Choose two different fields.</source>
      <translation>Beide Winkel werden aus „{field}“ gelesen. Wählen Sie zwei verschiedene Felder.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>The triangles are taken as independent, which neighbours in one pattern are not, so the p-values may be too small. If you have the places' positions, use the Delaunay triangle shape test.</source>
      <translation>Die Dreiecke werden als unabhängig behandelt. Nachbarn in einem Muster sind das nicht, daher können die p-Werte zu klein sein. Wenn Sie die Lage der Orte kennen, verwenden Sie „Formtest der Delaunay-Dreiecke“.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Feature {id}: “{first_field}” is {first} and “{second_field}” is {second}, which makes no triangle. Both angles must be above 0°, and their sum below 180°.</source>
      <translation>Objekt {id}: „{first_field}“ ist {first} und „{second_field}“ ist {second}; das ergibt kein Dreieck. Beide Winkel müssen über 0° liegen, ihre Summe unter 180°.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>All angles are tiny. If they are in radians, convert them to degrees.</source>
      <translation>Alle Winkel sind winzig. Falls sie im Bogenmaß vorliegen, rechnen Sie sie in Grad um.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Triangle shape test from a table</source>
      <translation>Formtest der Dreiecke aus einer Tabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Are measured triangles nearer to equilateral than those of a random pattern?</source>
      <translation>Kommen gemessene Dreiecke der gleichseitigen Form näher als die eines Zufallsmusters?</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>The triangle shape test for angles that were measured on a map or printed in a study. The regularity κ is about 2.2 for the Delaunay triangles of a random pattern, and more for those of an even one.</source>
      <translation>Der Formtest für Winkel, die auf einer Karte gemessen oder in einer Studie abgedruckt wurden. Die Regelmäßigkeit κ beträgt für die Delaunay-Dreiecke eines Zufallsmusters etwa 2,2, für die eines gleichmäßigen Musters mehr.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Without positions no pattern can be simulated, so the test looks for regularity only.</source>
      <translation>Ohne Lageangaben lässt sich kein Muster simulieren; der Test prüft daher nur auf Regelmäßigkeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Christaller, central place, Delaunay, angles, Miles, von Mises, kappa, regular</source>
      <translation>Christaller, Zentrale Orte, Delaunay, Winkel, Miles, von Mises, Kappa, regelmäßig</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/areas.py" />
      <source>the places span only a small part of the study area</source>
      <translation>die Orte nehmen nur einen kleinen Teil des Untersuchungsgebiets ein</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/areas.py" />
      <source>distant areas share this region's name</source>
      <translation>weit entfernte Flächen tragen denselben Namen wie diese Region</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/areas.py" />
      <source>This region is made of separate features that lie {distance} apart. If they are different places of the same name, choose a field of codes as the region field; if not, run “Dissolve” on them.</source>
      <translation>Diese Region besteht aus getrennten Objekten, die {distance} auseinanderliegen. Sind es verschiedene Orte gleichen Namens, wählen Sie als Regionsfeld ein Feld mit Kennziffern; andernfalls wenden Sie „Auflösen“ auf sie an.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/areas.py" />
      <source>All places lie within {share} of the study area, which alone makes them seem clustered. If the layer covers only that part, give that part as the study area.</source>
      <translation>Alle Orte liegen auf {share} des Untersuchungsgebiets; schon dadurch erscheinen sie geklumpt. Wenn der Layer nur diesen Teil abdeckt, geben Sie diesen Teil als Untersuchungsgebiet an.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>the surface is too coarse for these places</source>
      <translation>die Bezugsfläche ist für diese Orte zu grob</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>places lie where chance puts none</source>
      <translation>Orte liegen, wo der Zufall keine setzt</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>the zones or sites cover only part of the study area</source>
      <translation>die Zonen oder Standorte decken nur einen Teil des Untersuchungsgebiets ab</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>places are not among the possible sites</source>
      <translation>Orte fehlen unter den möglichen Standorten</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>places that share a position decide the verdict</source>
      <translation>Orte an derselben Stelle entscheiden das Testurteil</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>the settlements' own extent keeps them apart</source>
      <translation>die eigene Ausdehnung hält die Siedlungen auf Abstand</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>These settlements cover {share} of the area. Two that came close would have been drawn as one, so their points keep a distance even if the towns arose at random. Do not take this as evidence of a spacing process.</source>
      <translation>Diese Siedlungen bedecken {share} des Gebiets. Zwei, die einander nahe kämen, wären als eine abgegrenzt worden, daher halten ihre Punkte auch dann Abstand, wenn die Städte zufällig entstanden sind. Nehmen Sie dies nicht als Beleg für einen Prozess, der Abstände schafft.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>The zones or cells at the places are about {width} wide, and the test looks at distances of about {scale}. Chance spreads places evenly within each, so whatever is uneven within one passes for clustering. Use a surface finer than {limit}, or possible sites.</source>
      <translation>Die Zonen oder Zellen an den Orten sind etwa {width} breit, und der Test betrachtet Abstände von etwa {scale}. Der Zufall verteilt die Orte in jeder gleichmäßig; was innerhalb einer Zone ungleich ist, gilt daher als Klumpung. Verwenden Sie eine Bezugsfläche, die feiner als {limit} ist, oder mögliche Standorte.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Places where the surface is zero or missing, so that chance could not have put them there: {count}, such as {names}. Use a surface that covers them, or cut that land out of the study area.</source>
      <translation>Orte, an denen die Bezugsfläche null ist oder fehlt, sodass der Zufall sie nicht dorthin setzen konnte: {count}, etwa {names}. Verwenden Sie eine Bezugsfläche, die sie abdeckt, oder schneiden Sie dieses Land aus dem Untersuchungsgebiet aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>The layer that chance follows does not reach {share} of the study area, so chance puts no place there. Complete the layer, or give the part that it covers as the study area.</source>
      <translation>Der Layer, dem der Zufall folgt, erreicht {share} des Untersuchungsgebiets nicht; dorthin setzt der Zufall keinen Ort. Vervollständigen Sie den Layer, oder geben Sie den abgedeckten Teil als Untersuchungsgebiet an.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Places without a site of their own within {distance}: {count}, such as {names}. Chance puts one place on a site, so the sites must include those of the places. If a site such as a building can hold several, give it as a polygon.</source>
      <translation>Orte ohne eigenen Standort im Umkreis von {distance}: {count}, etwa {names}. Der Zufall setzt auf jeden Standort höchstens einen Ort; die Standorte müssen also die der Orte einschließen. Kann ein Standort, etwa ein Gebäude, mehrere aufnehmen, geben Sie ihn als Polygon an.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Counted as one, they leave too little to test.</source>
      <translation>Einfach gezählt, bleibt zu wenig für einen Test.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Counted as one, they leave no evidence against chance ({p}).</source>
      <translation>Einfach gezählt, bleibt kein Beleg gegen den Zufall ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Counted as one, they give another verdict ({p}).</source>
      <translation>Einfach gezählt, ergeben sie ein anderes Testurteil ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>{count} places share their position with others, up to {most} at the position of {name}. {outcome} If they are failed geocodes or repeated rows, correct them, or tick “{setting}” under the advanced parameters.</source>
      <translation>{count} Orte teilen ihre Position mit anderen, bis zu {most} an der Position von {name}. {outcome} Sind es fehlgeschlagene Geokodierungen oder doppelte Zeilen, korrigieren Sie sie, oder wählen Sie „{setting}“ unter den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>the coordinates look like degrees, but count as metres</source>
      <translation>die Koordinaten sehen nach Grad aus, zählen aber als Meter</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>impossible coordinates</source>
      <translation>unmögliche Koordinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>at (0, 0), where failed geocodes land</source>
      <translation>bei (0, 0), wo fehlgeschlagene Geokodierungen landen</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>These take part without their position ({reason}): {names}.</source>
      <translation>Diese gehen ohne ihre Lage ein ({reason}): {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>All coordinates lie within the range of longitudes and latitudes, but the layer's CRS does not have degrees, so lengths and areas would be wrong. If they are degrees, run “Assign projection” with EPSG:4326.</source>
      <translation>Alle Koordinaten liegen im Wertebereich geografischer Längen und Breiten, doch das KBS des Layers hat nicht die Einheit Grad; Längen und Flächen wären also falsch. Wenn es Gradangaben sind, führen Sie „Projektion zuweisen“ mit EPSG:4326 aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>Many latitudes are impossible, and x and y seem to be swapped. Run “Swap X and Y coordinates”.</source>
      <translation>Viele Breitenangaben sind unmöglich, und x und y scheinen vertauscht zu sein. Führen Sie „X- und Y-Koordinaten vertauschen“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/rownumbers.py" />
      <source>a field of amounts seems to hold only row numbers</source>
      <translation>ein Feld für Mengen scheint nur Zeilennummern zu enthalten</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/rownumbers.py" />
      <source>“{field}” seems to number the rows, not to measure anything. Choose another field for “{setting}”.</source>
      <translation>„{field}“ scheint die Zeilen zu nummerieren, statt etwas zu messen. Wählen Sie für „{setting}“ ein anderes Feld.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/units.py" />
      <source>a few places lie far from all others</source>
      <translation>einige Orte liegen weit von allen anderen entfernt</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/units.py" />
      <source>the places are too far apart for a flat map</source>
      <translation>die Orte liegen für eine ebene Karte zu weit auseinander</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/units.py" />
      <source>Far from all other places, at {distance} or more: {names}. If a position is wrong, correct it. Otherwise give a study area, which decides whether it belongs.</source>
      <translation>Weit von allen anderen Orten entfernt, mindestens {distance}: {names}. Wenn eine Lage falsch ist, berichtigen Sie sie. Geben Sie andernfalls ein Untersuchungsgebiet an; es entscheidet, ob der Ort dazugehört.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/units.py" />
      <source>Several rows have the same name and size: {names}. If they are parts of one town, it counts several times: run “Dissolve” on the name field.</source>
      <translation>Mehrere Zeilen haben denselben Namen und dieselbe Größe: {names}. Sind es Teile einer Stadt, so zählt diese mehrfach: Führen Sie „Auflösen“ nach dem Namensfeld aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance follows these zones or sites</source>
      <translation>Der Zufall folgt diesen Zonen oder Standorten</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Polygons, such as census tracts or built-up land, or points, such as addresses, in any CRS. Chance then puts places only there, and one to a point. If not set, it puts them evenly in the study area.</source>
      <translation>Polygone wie Zählbezirke oder bebaute Flächen, oder Punkte wie Adressen, in beliebigem KBS. Der Zufall setzt Orte dann nur dorthin, und je Punkt höchstens einen. Ohne Angabe verteilt er sie gleichmäßig im Untersuchungsgebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Count in each zone, or weight of each site</source>
      <translation>Anzahl je Zone oder Gewicht je Standort</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Such as the inhabitants of a tract: a count, not a density. If not set, chance spreads places evenly over the polygons, or treats all sites alike.</source>
      <translation>Etwa die Einwohner eines Bezirks: eine Anzahl, keine Dichte. Ohne Angabe verteilt der Zufall die Orte gleichmäßig über die Polygone oder behandelt alle Standorte gleich.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance follows this raster</source>
      <translation>Der Zufall folgt diesem Raster</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Counts in cells, such as a population grid, in any CRS. Chance then puts places in proportion to them.</source>
      <translation>Anzahlen in Zellen, etwa ein Bevölkerungsraster, in beliebigem KBS. Der Zufall setzt Orte dann proportional dazu.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Band of that raster</source>
      <translation>Kanal dieses Rasters</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>The band that holds the counts.</source>
      <translation>Der Kanal, der die Anzahlen enthält.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance picks among the places of all groups</source>
      <translation>Der Zufall wählt unter den Orten aller Gruppen</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>With a group field: each group is compared with as many places picked at random from all in its region, such as the bakeries with all shops.</source>
      <translation>Mit einem Gruppenfeld: Jede Gruppe wird mit ebenso vielen Orten verglichen, die zufällig aus allen ihrer Region gezogen werden, etwa die Bäckereien mit allen Läden.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Positions are rounded to (m)</source>
      <translation>Positionen sind gerundet auf (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Simulated positions are then rounded alike. If not set, a grid such as 100 m, 0.01° or whole minutes is detected. With 0, positions count as exact.</source>
      <translation>Simulierte Positionen werden dann ebenso gerundet. Ohne Angabe wird ein Gitter wie 100 m, 0,01° oder ganze Minuten erkannt. Bei 0 gelten die Positionen als exakt.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Count places at one position as one</source>
      <translation>Orte an derselben Stelle als einen zählen</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>For addresses that repeat, or failed geocodes that share a town hall. Their sizes or counts are added up.</source>
      <translation>Für mehrfache Adressen oder fehlgeschlagene Geokodierungen, die sich ein Rathaus teilen. Ihre Größen oder Anzahlen werden addiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>To ask whether the places are more clustered than the people, the buildings or the other shops, let chance follow zones, a raster, possible sites or the places of all groups, under the advanced parameters.</source>
      <translation>Um zu fragen, ob die Orte stärker geklumpt sind als die Menschen, die Gebäude oder die übrigen Läden, lassen Sie unter den fortgeschrittenen Parametern den Zufall Zonen, einem Raster, möglichen Standorten oder den Orten aller Gruppen folgen.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance</source>
      <translation>Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Where chance puts places: evenly, on a surface, on possible sites, on the places of all groups, on roads.</source>
      <translation>Wohin der Zufall Orte setzt: gleichmäßig, auf eine Oberfläche, auf mögliche Standorte, auf die Orte aller Gruppen oder auf Straßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>evenly</source>
      <translation>gleichmäßig</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>surface</source>
      <translation>Bezugsfläche</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>possible sites</source>
      <translation>mögliche Standorte</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>relabelling</source>
      <translation>Umetikettierung</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>along the roads</source>
      <translation>entlang der Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Rounded to</source>
      <translation>Gerundet auf</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>The step to which the simulated positions were rounded. NULL if they were not.</source>
      <translation>Die Schrittweite, auf die die simulierten Positionen gerundet wurden. NULL, wenn sie nicht gerundet wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance can mean only one thing at a time, but “{first}” and “{second}” are both set. Clear one of them.</source>
      <translation>Zufall kann nur eines zugleich bedeuten, doch „{first}“ und „{second}“ sind beide gesetzt. Entfernen Sie eines davon.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>“{setting}” is set, but “{layer}” is not.</source>
      <translation>„{setting}“ ist angegeben, „{layer}“ aber nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>no evidence against randomness</source>
      <translation>kein Nachweis gegen Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>regular</source>
      <translation>regelmäßig</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>clustered</source>
      <translation>geklumpt</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>The p-value to trust: how often chance alone gives a result at least this extreme, for these data.</source>
      <translation>Der maßgebliche p-Wert: wie oft der Zufall allein bei diesen Daten ein mindestens so extremes Ergebnis liefert.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>The textbook approximation, for comparison with the literature. It can be far too small.</source>
      <translation>Die Näherung aus dem Lehrbuch, zum Vergleich mit der Literatur. Sie kann viel zu klein sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>What the p-value says at the chosen significance level. Lack of evidence is no proof of randomness.</source>
      <translation>Was der p-Wert beim gewählten Signifikanzniveau besagt. Ein fehlender Nachweis beweist keine Zufälligkeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>Verdict</source>
      <translation>Testurteil</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>Region</source>
      <translation>Region</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>The value of the region field.</source>
      <translation>Der Wert des Regionsfeldes.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>The value of the group field.</source>
      <translation>Der Wert des Gruppenfeldes.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>“ok”, or the reason why there is no result.</source>
      <translation>„ok“ oder der Grund, warum es kein Ergebnis gibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>Each feature that was left out or is suspect, to look at on the map.</source>
      <translation>Jedes ausgelassene oder verdächtige Objekt, zur Prüfung in der Karte.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>Problem</source>
      <translation>Problem</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>What is the matter, as a token that the manual lists.</source>
      <translation>Die Art des Problems, als Kürzel, das im Handbuch erklärt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>1 if the feature is suspect but was analysed, else 0.</source>
      <translation>1, wenn das Objekt verdächtig ist, aber analysiert wurde, sonst 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Places</source>
      <translation>Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Towns, shops or other places, as points or polygons in any CRS. A feature is one place, at its centroid.</source>
      <translation>Städte, Geschäfte oder andere Orte, als Punkte oder Polygone in beliebigem KBS. Jedes Objekt ist ein Ort, der in seinem Zentroid liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Study area</source>
      <translation>Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Polygons that outline where the places could have been, in any CRS. Places outside are left out. Without it, a method that needs an area uses the convex hull of the places. To analyse each polygon apart, set the region field under the advanced parameters.</source>
      <translation>Polygone in beliebigem KBS, die umgrenzen, wo die Orte hätten liegen können. Orte außerhalb werden ausgelassen. Ohne Angabe verwenden Methoden, die ein Gebiet brauchen, die konvexe Hülle der Orte. Um jedes Polygon für sich zu untersuchen, setzen Sie das Regionsfeld unter den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Polygons in any CRS that select the places. Their shape does not affect the results.</source>
      <translation>Polygone in beliebigem KBS, die die Orte auswählen. Ihre Form beeinflusst die Ergebnisse nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Region field</source>
      <translation>Regionsfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A field of the study area, such as the municipality. Each value is analysed as a region of its own.</source>
      <translation>Ein Feld des Untersuchungsgebiets, etwa die Gemeinde. Jeder Wert wird als eigene Region ausgewertet.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Edge tolerance (m)</source>
      <translation>Randtoleranz (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A place at most this far outside the study area counts for the nearest region. For a roughly drawn coast.</source>
      <translation>Ein Ort, der höchstens so weit außerhalb des Untersuchungsgebiets liegt, zählt zur nächsten Region. Für grob gezeichnete Küsten.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Use each point of a multipoint</source>
      <translation>Jeden Punkt eines Multipunkts verwenden</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Each point is then a place of its own, with all attributes of its feature. Otherwise the feature is one place.</source>
      <translation>Jeder Punkt ist dann ein eigener Ort, mit allen Attributen seines Objekts. Andernfalls ist das Objekt ein einziger Ort.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Group field</source>
      <translation>Gruppenfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A field of the input, such as the trade or the city. Each value is analysed apart, within each region.</source>
      <translation>Ein Feld der Eingabe, etwa die Branche oder die Stadt. Jeder Wert wird innerhalb jeder Region getrennt ausgewertet.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>ID field</source>
      <translation>ID-Feld</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A field that identifies each place, for results that refer to a place. If not set, the feature id is used.</source>
      <translation>Ein Feld, das jeden Ort eindeutig bezeichnet, für Ergebnisse, die auf einen Ort verweisen. Ohne Angabe wird die Objekt-ID verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Simulations</source>
      <translation>Simulationen</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Monte Carlo runs behind the p-value. If not set: 999, or 199 above 10,000 places, or 99 above 100,000. With 0 there is no such test and no verdict.</source>
      <translation>Monte-Carlo-Läufe für den p-Wert. Ohne Angabe: 999, bei mehr als 10.000 Orten 199, bei mehr als 100.000 Orten 99. Mit 0 entfallen dieser Test und das Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>For most purposes 999 will do.</source>
      <translation>Für die meisten Zwecke genügen 999.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Random seed</source>
      <translation>Startwert (Zufallssaat)</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>The same seed gives the same result for the same data.</source>
      <translation>Derselbe Startwert liefert bei denselben Daten dasselbe Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Alternative hypothesis</source>
      <translation>Alternativhypothese</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>The departure from chance to look for. Choose one side only if you expected it before seeing the data.</source>
      <translation>Die Abweichung vom Zufall, nach der gesucht wird. Wählen Sie nur dann eine Seite, wenn Sie diese schon erwartet haben, bevor Sie die Daten sahen.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Two-sided</source>
      <translation>Zweiseitig</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>More regular</source>
      <translation>Regelmäßiger</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>More clustered</source>
      <translation>Stärker geklumpt</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Significance level</source>
      <translation>Signifikanzniveau</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A p-value at or below this counts as evidence against chance, and decides the verdict.</source>
      <translation>Ein p-Wert bis einschließlich zu diesem Wert gilt als Nachweis gegen den Zufall und entscheidet über das Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>For 5%, enter 0.05.</source>
      <translation>Geben Sie für 5 % den Wert 0,05 ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>There is no verdict, as it would rest on doubtful input: {reasons}.</source>
      <translation>Es gibt kein Testurteil, denn es würde auf zweifelhaften Eingaben beruhen: {reasons}.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>In doubt ({reasons}): {finding}</source>
      <translation>Unter Vorbehalt ({reasons}): {finding}</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>The number of places analysed.</source>
      <translation>Die Anzahl der ausgewerteten Orte.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>The size of the study area, or its estimate from the convex hull.</source>
      <translation>Die Größe des Untersuchungsgebiets oder ihre Schätzung aus der konvexen Hülle.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>q-value</source>
      <translation>q-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>The finding's p-value, allowing for the other regions and groups of this run (Benjamini and Hochberg). Use it to pick out findings among many.</source>
      <translation>Der p-Wert des Befunds, korrigiert für die anderen Regionen und Gruppen dieses Laufs (nach Benjamini und Hochberg). Verwenden Sie ihn, um aus vielen Befunden auszuwählen.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>Doubts</source>
      <translation>Vorbehalte</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>Whatever in the input could overturn this result, as tokens joined by commas. NULL if nothing does.</source>
      <translation>Was in der Eingabe dieses Ergebnis umstoßen könnte, als Kennwörter mit Kommas dazwischen. NULL, wenn nichts dagegen spricht.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/__init__.py" />
      <source>Density: how fast does it fall?</source>
      <translation>Dichte: Wie schnell nimmt sie ab?</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>Mean distance (km)</source>
      <translation>Mittlere Entfernung (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>How far from the centre people live on average, counting those within the radius.</source>
      <translation>Wie weit vom Zentrum die Menschen innerhalb des Radius im Mittel wohnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>How far from the centre people were counted. If not set, without limit.</source>
      <translation>Bis zu welcher Entfernung vom Zentrum gezählt wurde. Ohne Angabe unbegrenzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>Population</source>
      <translation>Einwohner</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>The people within the radius. Without it there is no central density.</source>
      <translation>Die Einwohner innerhalb des Radius. Ohne sie gibt es keine Zentraldichte.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>No city is that large. Check that the distances are in km, not in metres.</source>
      <translation>So groß ist keine Stadt. Prüfen Sie, ob die Entfernungen in km und nicht in Metern angegeben sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>Density gradient from a mean distance</source>
      <translation>Dichtegefälle aus mittlerer Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>What gradient follows from a published or sampled mean distance to the centre?</source>
      <translation>Welches Gefälle folgt aus einer veröffentlichten oder erhobenen mittleren Entfernung zum Zentrum?</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>Gives b and A of Clark's law without a layer. It takes the city to fill a whole disc, so on a coast A comes out too low. If you have the zones, use “Density gradient”.</source>
      <translation>Berechnet b und A des Clark-Gesetzes ohne Layer. Dabei füllt die Stadt der Annahme nach einen Vollkreis, sodass A an einer Küste zu niedrig ausfällt. Wenn Ihnen die Zonen vorliegen, verwenden Sie „Dichtegefälle“.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>urban, population density, gradient, Clark, negative exponential, calculator</source>
      <translation>Stadt, Bevölkerungsdichte, Dichtegefälle, Gradient, Clark, negativ exponentiell, Rechner</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>meaningless</source>
      <translation>ohne Aussagekraft</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>very bad</source>
      <translation>sehr schlecht</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>bad</source>
      <translation>schlecht</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>good</source>
      <translation>gut</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>very good</source>
      <translation>sehr gut</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>the land of the zones</source>
      <translation>Landfläche der Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>the study area</source>
      <translation>Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>the full disc</source>
      <translation>Vollkreis</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Mean distance</source>
      <translation>Mittlere Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>How far from the centre people live on average.</source>
      <translation>Wie weit vom Zentrum die Menschen im Mittel wohnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Weibull's error of A</source>
      <translation>Fehler von A nach Weibull</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The same for A.</source>
      <translation>Dasselbe für A.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>b on the full disc</source>
      <translation>b im Vollkreis</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The classic estimate, always per km, for comparison with the literature. It counts sea as empty land.</source>
      <translation>Die klassische Schätzung, stets je km, zum Vergleich mit der Literatur. Sie zählt Meer als leeres Land.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>A on the full disc</source>
      <translation>A im Vollkreis</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Redundancy, Clark's law</source>
      <translation>Redundanz, Clark-Gesetz</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>How much of the pattern in the rings the law misses: 0 for a perfect fit.</source>
      <translation>Wie viel vom Muster der Ringe das Gesetz nicht erfasst: 0 bei perfekter Anpassung.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Redundancy, uniform city</source>
      <translation>Redundanz, homogene Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The same for a city of even density. A useful law scores far less.</source>
      <translation>Dasselbe für eine Stadt mit überall gleicher Dichte. Ein brauchbares Gesetz liegt weit darunter.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Redundancy, Newling's law</source>
      <translation>Redundanz, Newling-Gesetz</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The same for a curve that can bend, as into a crater at the centre.</source>
      <translation>Dasselbe für eine Kurve, die sich krümmen kann, etwa zu einem Dichtekrater im Zentrum.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Crest</source>
      <translation>Dichtekamm</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Where Newling's curve peaks, if that is not the centre.</source>
      <translation>Wo die Newling-Kurve ihr Maximum hat, sofern es nicht im Zentrum liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Grade of fit</source>
      <translation>Anpassungsgüte</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Martin-Löf's strict scale for the redundancy on the zones' land: about 0.0001 is very good, 0.001 good, 0.01 bad, 0.1 very bad and 1 meaningless.</source>
      <translation>Martin-Löfs strenge Skala für die Redundanz auf der Landfläche der Zonen: Etwa 0,0001 ist sehr gut, 0,001 gut, 0,01 schlecht, 0,1 sehr schlecht und 1 ohne Aussagekraft.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The rings' populations against Clark's law. It grows with the population.</source>
      <translation>Die Einwohnerzahlen der Ringe im Vergleich zum Clark-Gesetz. Der Wert wächst mit der Einwohnerzahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The rings that have land, less 2.</source>
      <translation>Die Anzahl der Ringe mit Landfläche, minus 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Of χ². With a whole census it rejects any law, so judge the fit by the redundancy.</source>
      <translation>Zu χ². Bei einer Vollerhebung verwirft er jedes Gesetz; beurteilen Sie die Anpassung daher nach der Redundanz.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Fitted on</source>
      <translation>Bezugsfläche</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The land over which the law was spread.</source>
      <translation>Die Fläche, auf die das Gesetz bezogen wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Mean cost</source>
      <translation>Mittlere Kosten</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>With roads or a travel cost field, the average cost over the people.</source>
      <translation>Mit Straßen oder einem Wegekostenfeld die mittleren Kosten über alle Menschen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Crest, as a cost</source>
      <translation>Dichtekamm (Kosten)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>With roads or a travel cost field, the cost at which Newling's curve peaks.</source>
      <translation>Mit Straßen oder einem Wegekostenfeld die Kosten, bei denen Newlings Kurve ihr Maximum hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Share explained</source>
      <translation>Erklärter Anteil</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>How much of the unevenness between the rings the law explains: 1 − its redundancy over a uniform city's.</source>
      <translation>Wie viel der Dichteunterschiede zwischen den Ringen das Gesetz erklärt: 1 − seine Redundanz geteilt durch die einer gleichförmigen Stadt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Redundancy, by distance</source>
      <translation>Redundanz, nach Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>With roads or travel costs, what distance scores on the same cells as the cost. The lower one fits better.</source>
      <translation>Mit Straßen oder Wegekosten der Wert, den die Entfernung auf denselben Zellen wie die Kosten erreicht. Der kleinere passt besser.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Distance</source>
      <translation>Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>From the centre to the zone's centroid.</source>
      <translation>Vom Zentrum zum Zentroid der Zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Density</source>
      <translation>Dichte</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>People per km².</source>
      <translation>Einwohner je km².</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Fitted density</source>
      <translation>Modelldichte</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The mean density that Clark's law gives this land.</source>
      <translation>Die mittlere Dichte, die das Clark-Gesetz für diese Fläche ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Fitted population</source>
      <translation>Einwohner laut Modell</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The people that Clark's law gives this land.</source>
      <translation>Die Einwohnerzahl, die das Clark-Gesetz für diese Fläche ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Residual</source>
      <translation>Residuum</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Population less fitted population: positive where more people live than the law gives.</source>
      <translation>Einwohner minus Einwohner laut Modell: positiv, wo mehr Menschen leben, als das Gesetz ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Observed over fitted</source>
      <translation>Beobachtet/Modell</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Population over fitted population: 2 is twice as many people as the law gives, 0.5 half as many.</source>
      <translation>Einwohner geteilt durch Einwohner laut Modell: 2 bedeutet doppelt so viele, wie das Gesetz ergibt, 0,5 halb so viele.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Ring</source>
      <translation>Ring</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Counted from the centre.</source>
      <translation>Vom Zentrum aus gezählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The ring's inner limit, in km or as a cost.</source>
      <translation>Die innere Grenze des Rings, in km oder als Kosten.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>To</source>
      <translation>Bis</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The ring's outer limit, in km or as a cost.</source>
      <translation>Die äußere Grenze des Rings, in km oder als Kosten.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Land</source>
      <translation>Landfläche</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The area of the zones in the ring, or of its part of the disc or study area.</source>
      <translation>Die Fläche der Zonen im Ring oder die seines Anteils am Vollkreis oder am Untersuchungsgebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The people in the ring's zones.</source>
      <translation>Die Einwohner der Zonen des Rings.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Population by Newling's law</source>
      <translation>Einwohner nach Newling</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The people that Newling's curve gives the ring.</source>
      <translation>Die Einwohnerzahl, die die Newling-Kurve für den Ring ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Cost from the centre</source>
      <translation>Kosten vom Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Only with roads: km or minutes from the centre to the zone's centroid.</source>
      <translation>Nur mit Straßen: km oder Minuten vom Zentrum zum Schwerpunkt der Zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The fitted curve explains {share} of the unevenness between cells of cost and distance.</source>
      <translation>Die angepasste Kurve erklärt {share} der Dichteunterschiede zwischen den nach Kosten und Entfernung gebildeten Zellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The fitted curve explains {share} of the unevenness between rings.</source>
      <translation>Die angepasste Kurve erklärt {share} der Dichteunterschiede zwischen den Ringen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>{within}, the gradient b is {b} per {step} ({sureness}).</source>
      <translation>{within} beträgt das Gefälle b {b} je {step} ({sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>{within}, there is no evidence that density falls or rises overall (b = {b} per {step}; {sureness}).</source>
      <translation>{within} ist nicht nachweisbar, dass die Dichte insgesamt sinkt oder steigt (b = {b} je {step}; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>{within}, density rises by {share} with each {step} outwards, against Clark's law (b = {b}; {sureness}).</source>
      <translation>{within} steigt die Dichte nach außen um {share} je {step}, entgegen dem Clark-Gesetz (b = {b}; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>{within}, density falls by {share} with each {step} outwards (b = {b}; {sureness}).</source>
      <translation>{within} sinkt die Dichte nach außen um {share} je {step} (b = {b}; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Rings</source>
      <translation>Ringe</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Density halves every {distance} km ({low} to {high}).</source>
      <translation>Die Dichte halbiert sich alle {distance} km ({low} bis {high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The land analysed is {share} of the disc. The classic estimate counts the rest as empty land, and gives b = {b} and A = {a}.</source>
      <translation>Die untersuchte Landfläche macht {share} des Vollkreises aus. Die klassische Schätzung zählt den Rest als leeres Land und ergibt b = {b} und A = {a}.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The intervals are too narrow if whole districts, several km across, stray from the law together: look for large patches of one colour on the map. Another centre or radius can also move b out of its interval.</source>
      <translation>Die Intervalle sind zu eng, wenn ganze Stadtteile von mehreren km Ausdehnung gemeinsam vom Gesetz abweichen: Achten Sie in der Karte auf große Flächen gleicher Farbe. Auch ein anderes Zentrum oder ein anderer Radius kann b aus seinem Intervall verschieben.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The law gives the centre {density} people per km².</source>
      <translation>Für das Zentrum ergibt das Gesetz {density} Einwohner je km².</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The law gives the centre {density} people per km² ({level} interval {low} to {high}).</source>
      <translation>Für das Zentrum ergibt das Gesetz {density} Einwohner je km² ({level}-Intervall {low} bis {high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Too few rings are inhabited to judge the fit. Use a smaller radius or more rings.</source>
      <translation>Zu wenige Ringe sind bewohnt, um die Anpassung zu beurteilen. Wählen Sie einen kleineren Radius oder mehr Ringe.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>On Martin-Löf's strict scale its fit is {grade}.</source>
      <translation>Auf Martin-Löfs strenger Skala ist seine Anpassung {grade}.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Real cities seldom do better on that scale, so go by the share that is explained.</source>
      <translation>Reale Städte schneiden auf dieser Skala selten besser ab; halten Sie sich daher an den erklärten Anteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Newling's curve finds a crater: density peaks {distance} km out.</source>
      <translation>Die Newling-Kurve zeigt einen Dichtekrater: Am höchsten ist die Dichte {distance} km vom Zentrum entfernt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>On the same cells, cut by both bands of cost and rings of distance, the cost explains {cost} of the unevenness and distance {distance}. Compare these two, not the figures of a run without costs.</source>
      <translation>Auf denselben Zellen, gebildet aus Kostenstufen und Entfernungsringen, erklären die Kosten {cost} der Dichteunterschiede und die Entfernung {distance}. Vergleichen Sie diese beiden Werte, nicht die eines Laufs ohne Kosten.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Blue zones have more people than the law gives them, red ones fewer. The star is the centre.</source>
      <translation>Blaue Zonen haben mehr Einwohner, als das Gesetz ergibt, rote weniger. Der Stern ist das Zentrum.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Where the law fails</source>
      <translation>Wo das Gesetz nicht zutrifft</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Zones</source>
      <translation>Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Clark's law</source>
      <translation>Clark-Gesetz</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Newling's law</source>
      <translation>Newling-Gesetz</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>On this scale Clark's law is a straight line. Empty zones count in the fit but cannot be shown.</source>
      <translation>Auf dieser Skala ist das Clark-Gesetz eine Gerade. Leere Zonen gehen in die Anpassung ein, lassen sich aber nicht darstellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Density from the centre outwards</source>
      <translation>Dichte vom Zentrum nach außen</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Confidence interval</source>
      <translation>Konfidenzintervall</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The shading spans the slopes in the {level} interval of b.</source>
      <translation>Die Schattierung umfasst die Steigungen im {level}-Intervall von b.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Distance from the centre (km)</source>
      <translation>Entfernung vom Zentrum (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>People per km²</source>
      <translation>Einwohner je km²</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Uniform city</source>
      <translation>Homogene Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Entropy above that of the data</source>
      <translation>Entropieüberschuss gegenüber den Daten</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>What is lost when each law stands in for the rings' real populations. The shorter, the better.</source>
      <translation>Was verloren geht, wenn das jeweilige Gesetz die tatsächlichen Einwohnerzahlen der Ringe ersetzt. Je kürzer, desto besser.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Loss of information</source>
      <translation>Informationsverlust</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The steeper the line, the more compact the city.</source>
      <translation>Je steiler die Linie, desto kompakter die Stadt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The fitted laws</source>
      <translation>Die angepassten Gesetze</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The fit is judged on rings by the redundancy, 1 − H(data)/H(law), where H is the entropy of the rings' shares of people given their areas. Newling's law, A·exp(cr − dr²), is fitted to the same rings.</source>
      <translation>Die Anpassung wird an Ringen anhand der Redundanz 1 − H(Daten)/H(Gesetz) beurteilt; H ist die Entropie der Einwohneranteile der Ringe bei gegebenen Flächen. Das Newling-Gesetz, A·exp(cr − dr²), wird an dieselben Ringe angepasst.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>Population field</source>
      <translation>Einwohnerfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>The number of people, homes or jobs in each zone; not a density.</source>
      <translation>Die Anzahl der Einwohner, Wohnungen oder Arbeitsplätze jeder Zone; keine Dichte.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>Density gradient</source>
      <translation>Dichtegefälle</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>How fast does density fall from the city centre, and does Clark's law fit?</source>
      <translation>Wie schnell sinkt die Dichte vom Stadtzentrum aus, und passt das Clark-Gesetz?</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>Fits Clark's law: density is A at the centre and falls by the same share with every km, at the rate b. Empty zones count, and the fitted populations add up to the real one.</source>
      <translation>Passt das Clark-Gesetz an: Die Dichte beträgt im Zentrum A und sinkt mit jedem km um denselben Anteil, mit der Rate b. Leere Zonen zählen mit, und die Einwohnerzahlen laut Modell ergeben zusammen die tatsächliche.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>By default only the land that the zones cover counts, so a coast does no harm. For several cities, give a group field or regions. Compare cities at the same radius, since b depends on it.</source>
      <translation>In der Voreinstellung zählt nur die Landfläche der Zonen, sodass eine Küste nicht stört. Geben Sie für mehrere Städte ein Gruppenfeld oder Regionen an. Vergleichen Sie Städte bei gleichem Radius, da b von ihm abhängt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>urban, population density, gradient, Clark, Newling, negative exponential, sprawl, census, crater</source>
      <translation>Stadt, Bevölkerungsdichte, Dichtegefälle, Gradient, Clark, Newling, negativ exponentiell, Zersiedelung, Volkszählung, Zensus, Dichtekrater</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>Zones with fitted values</source>
      <translation>Zonen mit Modellwerten</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>The input, with each zone's density beside what the law gives it.</source>
      <translation>Die Eingabe, mit der Dichte jeder Zone und dem Wert, den das Gesetz für sie ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>The rings on which the fit is judged, with the law refitted to them. With travel costs, bands of cost.</source>
      <translation>Die Ringe, an denen die Anpassung beurteilt wird, mit dem erneut an sie angepassten Gesetz. Bei Wegekosten sind es Kostenstufen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>Census</source>
      <translation>Zählung</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>The name of the population field.</source>
      <translation>Der Name des Einwohnerfeldes.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>b is per {step}.</source>
      <translation>b gilt je {step}.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>For radii from {inner} to {outer} km, the gradient b lies between {low} and {high}.</source>
      <translation>Für Radien von {inner} bis {outer} km liegt das Gefälle b zwischen {low} und {high}.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>{within}, there is no evidence that the gradient b changed: it is {early} for “{first}” and {late} for “{last}” (a change of {change}; {sureness}).</source>
      <translation>{within} ist keine Änderung des Gefälles b nachweisbar: Es beträgt {early} für „{first}“ und {late} für „{last}“ (Änderung {change}; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>{within}, the gradient b went from {early} for “{first}” to {late} for “{last}” (a change of {change}; {sureness}).</source>
      <translation>{within} hat sich das Gefälle b von {early} für „{first}“ auf {late} für „{last}“ verändert (Änderung {change}; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>If Clark's law held, b would be the same at every radius. A drop means that the next zones hold more people than the law gives them, as where a satellite town comes in. A lower curve at a later census means that density falls more slowly. Censuses are compared sector by sector, so a change can be sure although their bands overlap.</source>
      <translation>Gälte das Clark-Gesetz, wäre b bei jedem Radius gleich. Ein Rückgang bedeutet, dass die nächsten Zonen mehr Einwohner haben, als das Gesetz ergibt, etwa wo eine Satellitenstadt hinzukommt. Eine tiefere Kurve bei einer späteren Zählung bedeutet, dass die Dichte langsamer sinkt. Die Zählungen werden Sektor für Sektor verglichen; eine Änderung kann daher gesichert sein, obwohl sich ihre Bänder überlappen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>Gradient by radius</source>
      <translation>Gefälle nach Radius</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>The star is the centre. The circles are {distance} km apart.</source>
      <translation>Der Stern ist das Zentrum. Die Kreise liegen {distance} km auseinander.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>The bands are {level} intervals. Near the centre, few zones decide b.</source>
      <translation>Die Bänder sind {level}-Intervalle. Nahe am Zentrum bestimmen wenige Zonen den Wert von b.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>Outer radius (km)</source>
      <translation>Außenradius (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>Gradient b</source>
      <translation>Gefälle b</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>For the last population field.</source>
      <translation>Für das letzte Einwohnerfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>The fit is repeated for the zones within each radius. All censuses share one centre.</source>
      <translation>Die Anpassung wird für die Zonen innerhalb jedes Radius wiederholt. Für alle Zählungen gilt dasselbe Zentrum.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Population fields</source>
      <translation>Einwohnerfelder</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>One for each census, earliest first. A zone without a value is left out of that census only.</source>
      <translation>Eines je Zählung, die früheste zuerst. Eine Zone ohne Wert wird nur bei dieser Zählung ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Step (km)</source>
      <translation>Schrittweite (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>The law is fitted at every multiple of this radius. If not set, a round step gives up to 30 radii.</source>
      <translation>Das Gesetz wird bei jedem Vielfachen dieses Radius angepasst. Ohne Angabe wird eine runde Schrittweite gewählt, die bis zu 30 Radien ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Too few zones are inhabited in “{field}” to fit the law.</source>
      <translation>In „{field}“ sind zu wenige Zonen bewohnt, um das Gesetz anzupassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Gradient b, first census</source>
      <translation>Gefälle b, erste Zählung</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>At the outer radius, for the first population field.</source>
      <translation>Beim Außenradius, für das erste Einwohnerfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Gradient b, last census</source>
      <translation>Gefälle b, letzte Zählung</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>The same for the last, if there are several.</source>
      <translation>Dasselbe für das letzte, falls es mehrere gibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Change of b</source>
      <translation>Änderung von b</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>From the first census to the last. Negative if density has come to fall more slowly.</source>
      <translation>Von der ersten bis zur letzten Zählung. Negativ, wenn die Dichte inzwischen langsamer sinkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Density gradient by radius</source>
      <translation>Dichtegefälle nach Radius</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>How does the density gradient depend on the outer radius, and how has it changed?</source>
      <translation>Wie hängt das Dichtegefälle vom Außenradius ab, und wie hat es sich verändert?</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Fits Clark's law within ever wider circles, with one curve for each census. Use it to choose a radius, to see where satellite towns come in, and to follow a city as it spreads.</source>
      <translation>Passt das Clark-Gesetz in immer größeren Kreisen an, mit einer Kurve je Zählung. So können Sie einen Radius wählen, erkennen, wo Satellitenstädte hinzukommen, und die Ausbreitung einer Stadt verfolgen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>urban, population density, gradient, Clark, profile, sprawl, census, suburbanisation, change</source>
      <translation>Stadt, Bevölkerungsdichte, Dichtegefälle, Gradient, Clark, Profil, Zersiedelung, Volkszählung, Zensus, Suburbanisierung, Wandel</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>A row for each census and radius. Where too few zones are inhabited, b and A are NULL.</source>
      <translation>Eine Zeile je Zählung und Radius. Wo zu wenige Zonen bewohnt sind, sind b und A NULL.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>beyond the radius</source>
      <translation>außerhalb des Radius</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>Give either a centre or a layer of centres, not both.</source>
      <translation>Geben Sie entweder ein Zentrum oder einen Layer mit Zentren an, nicht beides.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>Give either roads or a travel cost field, not both.</source>
      <translation>Geben Sie entweder Straßen oder ein Wegekostenfeld an, nicht beides.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>No zone has an area. Check the area field.</source>
      <translation>Keine Zone hat eine Fläche. Prüfen Sie das Flächenfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>no area</source>
      <translation>keine Fläche</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The centre lies far outside the zones. Check its position and its CRS.</source>
      <translation>Das Zentrum liegt weit außerhalb der Zonen. Prüfen Sie seine Lage und sein KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>No centre was given, so the median centre of the population was used.</source>
      <translation>Da kein Zentrum angegeben war, wurde das Medianzentrum der Bevölkerung verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The points have no areas and there is no study area, so the law was fitted on the full disc. Any sea in it counts as empty land.</source>
      <translation>Die Punkte haben keine Flächen, und ein Untersuchungsgebiet fehlt; das Gesetz wurde daher auf dem Vollkreis angepasst. Meeresflächen darin zählen als leeres Land.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The zones' areas were estimated by sharing each ring's area among the points in it.</source>
      <translation>Die Flächen der Zonen wurden geschätzt, indem die Fläche jedes Rings auf die Punkte darin aufgeteilt wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The zones end {distance} from the centre, and all land from there to the radius counts as empty.</source>
      <translation>Die Zonen enden {distance} vom Zentrum entfernt; alles Land von dort bis zum Radius zählt als leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The nearest zone is {distance} from the centre, so the central density is an extrapolation.</source>
      <translation>Die nächste Zone liegt {distance} vom Zentrum entfernt; die Zentraldichte ist daher extrapoliert.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The areas in “{field}” add up to {total} km², far more than the zones can cover. Give them in km².</source>
      <translation>Die Flächen in „{field}“ ergeben zusammen {total} km², weit mehr, als die Zonen bedecken können. Geben Sie sie in km² an.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>The people in the zones within the radius.</source>
      <translation>Die Einwohner der Zonen innerhalb des Radius.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Outer radius</source>
      <translation>Außenradius</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>How far from the centre zones were used.</source>
      <translation>Bis zu welcher Entfernung vom Zentrum Zonen verwendet wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>How fast density falls, per km or per unit of cost: 0.1 is about 10% each km. Negative if it rises.</source>
      <translation>Wie schnell die Dichte je km oder je Kosteneinheit sinkt: 0,1 sind etwa 10 % je km. Negativ, wenn sie steigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Central density A</source>
      <translation>Zentraldichte A</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>People per km² that the law gives the centre. Where offices displace homes, fewer really live there.</source>
      <translation>Einwohner je km², die das Gesetz für das Zentrum ergibt. Wo Büros Wohnungen verdrängen, leben dort tatsächlich weniger.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Weibull's error of b</source>
      <translation>Fehler von b nach Weibull</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>From the assumed errors of position and count alone. To say how sure b is, use its interval instead.</source>
      <translation>Allein aus den angenommenen Lage- und Zählfehlern. Wie sicher b ist, zeigt stattdessen sein Intervall.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Standard error of b</source>
      <translation>Standardfehler von b</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>From the scatter between the city's sectors. There is none if the zones lie in too few directions.</source>
      <translation>Aus der Streuung zwischen den Sektoren der Stadt. Er fehlt, wenn die Zonen in zu wenigen Richtungen liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>{figure}, low end</source>
      <translation>{figure}, Untergrenze</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>{figure}, high end</source>
      <translation>{figure}, Obergrenze</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Of its interval, 95% by default, from the scatter between the city's sectors.</source>
      <translation>Grenze des Intervalls (voreingestellt 95 %), aus der Streuung zwischen den Sektoren der Stadt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Centre, x</source>
      <translation>Zentrum, x</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>In the CRS of the input.</source>
      <translation>Im KBS der Eingabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Centre, y</source>
      <translation>Zentrum, y</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Source of the centre</source>
      <translation>Herkunft des Zentrums</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Whether the centre was given, taken from the layer of centres, or found as the median.</source>
      <translation>Ob das Zentrum vorgegeben, dem Layer mit Zentren entnommen oder als Median bestimmt wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>given</source>
      <translation>vorgegeben</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>from the layer</source>
      <translation>aus dem Layer</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>median</source>
      <translation>Median</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Centres</source>
      <translation>Zentren</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>The centre that was used for each city.</source>
      <translation>Das Zentrum, das für die jeweilige Stadt verwendet wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/comparison.py" />
      <source>The radii differ, and b depends on the radius. For a strict comparison, set one radius for all.</source>
      <translation>Die Radien sind verschieden, und b hängt vom Radius ab. Legen Sie für einen strengen Vergleich einen gemeinsamen Radius fest.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/comparison.py" />
      <source>b is greater in {steep} than in {flat}, by {difference} ({level} interval {low} to {high}).</source>
      <translation>b ist in {steep} um {difference} größer als in {flat} ({level}-Intervall {low} bis {high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/comparison.py" />
      <source>There is no evidence that b differs between {steep} and {flat} (difference {difference}; {level} interval {low} to {high}).</source>
      <translation>Ein Unterschied in b zwischen {steep} und {flat} ist nicht nachweisbar (Differenz {difference}; {level}-Intervall {low} bis {high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/comparison.py" />
      <source>These are the highest and the lowest b, and the interval is widened to allow for that choice.</source>
      <translation>Dies sind das höchste und das niedrigste b; das Intervall ist verbreitert, um diese Auswahl zu berücksichtigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/empty.py" />
      <source>zones without a value may be empty ones</source>
      <translation>Zonen ohne Wert könnten unbewohnt sein</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/empty.py" />
      <source>the grid seems to lack its empty cells</source>
      <translation>dem Gitter scheinen die leeren Zellen zu fehlen</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/empty.py" />
      <source>Zones without a value in “{field}” were left out: {count}. If nobody lives in them, as after a join, b is about {as_empty} per km and not {without}: replace NULL with 0 in the field calculator, by the function coalesce. If they are water or were not counted, remove them from the layer.</source>
      <translation>Zonen ohne Wert in „{field}“ wurden ausgelassen: {count}. Wenn dort niemand wohnt, wie oft nach einer Verknüpfung, beträgt b etwa {as_empty} je km statt {without}: Ersetzen Sie NULL im Feldrechner mit der Funktion coalesce durch 0. Wenn es Gewässer sind oder dort nicht gezählt wurde, entfernen Sie die Zonen aus dem Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/empty.py" />
      <source>The zones form a grid with many gaps and hardly an empty cell. If the gaps are land where nobody lives, b is about {as_empty} per km and not {without}, and more if empty land lies beyond the outermost cells. Add the empty cells with a population of 0, or give the cells' centroids without an area field, and the land as the study area. If the gaps are water, a study area that leaves it out ends this doubt.</source>
      <translation>Die Zonen bilden ein Gitter mit vielen Lücken und kaum einer leeren Zelle. Sind die Lücken unbewohntes Land, beträgt b etwa {as_empty} je km statt {without}, und noch mehr, wenn jenseits der äußersten Zellen leeres Land liegt. Ergänzen Sie die leeren Zellen mit der Einwohnerzahl 0, oder geben Sie die Zentroide der Zellen ohne Flächenfeld und das Land als Untersuchungsgebiet an. Sind die Lücken Gewässer, entfällt dieser Vorbehalt mit einem Untersuchungsgebiet, das sie ausspart.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/method.py" />
      <source>Clark's law gives the density at distance r from the centre as A·exp(−br). It is fitted by maximum likelihood, which unlike a regression on log density takes in empty zones. On land, the law is integrated over each zone; on the disc, over the whole circle. The law assumes one centre, and the same fall in all directions.</source>
      <translation>Nach dem Clark-Gesetz beträgt die Dichte in der Entfernung r vom Zentrum A·exp(−br). Angepasst wird es nach Maximum-Likelihood; anders als bei einer Regression der logarithmierten Dichte gehen so auch leere Zonen ein. Auf der Landfläche wird das Gesetz über jede Zone integriert, beim Vollkreis über den ganzen Kreis. Es setzt ein einziges Zentrum und in allen Richtungen dasselbe Gefälle voraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/method.py" />
      <source>The intervals come from a jackknife: each sector of 30° about the centre is left out in turn, starting at every 5°, and the scatter of the refitted values gives Student's interval. That allows for zones that stray from the law, and for sampling if the people are a sample. Where whole districts of several km stray together, the intervals are too narrow. They take the centre and the radius as given.</source>
      <translation>Die Intervalle beruhen auf einem Jackknife: Reihum wird je ein Sektor von 30° um das Zentrum ausgelassen, in Schritten von 5°, und aus der Streuung der neu geschätzten Werte folgt das Intervall nach Student. Das berücksichtigt Zonen, die vom Gesetz abweichen, und den Stichprobenfehler, falls die Personen eine Stichprobe sind. Wo ganze Stadtteile von mehreren km gemeinsam abweichen, sind die Intervalle zu eng. Zentrum und Radius gelten dabei als gegeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Census zones or grid cells as polygons, or as points, in any CRS. Include the empty ones.</source>
      <translation>Zählbezirke oder Rasterzellen als Polygone oder Punkte, in beliebigem KBS. Nehmen Sie auch die unbewohnten auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Zones whose centroid lies outside these polygons are left out. For points without areas, it is the land.</source>
      <translation>Zonen, deren Zentroid außerhalb dieser Polygone liegt, werden ausgelassen. Bei Punkten ohne Flächen gilt das Gebiet als Landfläche.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Centre</source>
      <translation>Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Click the city centre on the map. If no centre is given, the spot nearest to everyone is used: the median.</source>
      <translation>Klicken Sie in der Karte auf das Stadtzentrum. Ohne Angabe wird die Stelle verwendet, die allen Einwohnern insgesamt am nächsten liegt: der Median.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Layer of centres</source>
      <translation>Layer mit Zentren</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>For several cities. Each takes the point among its zones that is nearest to its median centre.</source>
      <translation>Für mehrere Städte. Jede erhält von den Punkten im Bereich ihrer Zonen den, der ihrem Medianzentrum am nächsten liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Zones whose centroid lies further from the centre are left out. If not set, all zones are used.</source>
      <translation>Zonen, deren Zentroid weiter vom Zentrum entfernt liegt, werden ausgelassen. Ohne Angabe werden alle Zonen verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Fit on</source>
      <translation>Bezugsfläche</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The land is right for a city on a coast or a border. The full disc, as in older studies, counts sea as land.</source>
      <translation>Die Landfläche eignet sich für Städte an einer Küste oder Grenze. Der Vollkreis zählt, wie in älteren Studien, Meer als Land.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The land that the zones cover</source>
      <translation>Landfläche der Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The full disc</source>
      <translation>Vollkreis</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Area field (km²)</source>
      <translation>Flächenfeld (km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>For points, the area of each zone. For polygons, the habitable land, where that is less than the whole.</source>
      <translation>Bei Punkten die Fläche jeder Zone. Bei Polygonen die bewohnbare Fläche, sofern sie kleiner ist als die gesamte.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Travel cost field</source>
      <translation>Wegekostenfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Such as minutes from the centre. It replaces distance in the law, so b is per minute. The radius stays in km.</source>
      <translation>Etwa Minuten ab dem Zentrum. Es ersetzt im Gesetz die Entfernung, b gilt dann je Minute. Der Radius bleibt in km.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Lines in any CRS. The distance or time along them from the centre replaces the straight distance in the law. The radius stays a straight line.</source>
      <translation>Linien in beliebigem KBS. Die Entfernung oder Zeit auf ihnen vom Zentrum aus ersetzt im Gesetz die Luftlinie. Der Radius bleibt eine Luftlinie.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The number of rings of equal width on which the fit is judged. It does not change b or A.</source>
      <translation>Die Anzahl gleich breiter Ringe, an denen die Anpassung beurteilt wird. Sie ändert weder b noch A.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Error of position</source>
      <translation>Lagefehler</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>How far a zone's people may live from its centroid, as a share of its width (the square root of its area).</source>
      <translation>Wie weit die Einwohner einer Zone von deren Zentroid entfernt wohnen können, als Anteil ihrer Breite (der Wurzel aus ihrer Fläche).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Error of count</source>
      <translation>Zählfehler</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>How far a zone's population may be out, as a share of it.</source>
      <translation>Um welchen Anteil die Einwohnerzahl einer Zone falsch sein kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The intervals may miss the true value this often: 0.05 gives 95% intervals. The finding follows them.</source>
      <translation>So oft dürfen die Intervalle den wahren Wert verfehlen: 0,05 ergibt 95-%-Intervalle. Der Befund richtet sich nach ihnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>The centre lies {distance} from the connected roads. Check both.</source>
      <translation>Das Zentrum liegt {distance} von den verbundenen Straßen entfernt. Prüfen Sie beides.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Minutes from the centre</source>
      <translation>Minuten vom Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Distance by road (km)</source>
      <translation>Straßenentfernung (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>People live on average {cost} from the centre by road, and {distance} km in a straight line.</source>
      <translation>Die Menschen wohnen auf der Straße im Mittel {cost} vom Zentrum entfernt, in Luftlinie {distance} km.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>By straight lines, b would be {b} per km.</source>
      <translation>Nach Luftlinie wäre b {b} je km.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Beyond the usual cost</source>
      <translation>Über den üblichen Kosten</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Place</source>
      <translation>Ort</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>The usual cost is the straight distance times the people's mean cost over their mean distance.</source>
      <translation>Die üblichen Kosten sind die Luftlinie mal die mittleren Kosten der Menschen geteilt durch ihre mittlere Entfernung.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>By the costs, red places are more central than their position suggests, and blue ones more remote.</source>
      <translation>Nach den Kosten sind rote Orte zentraler, als ihre Lage vermuten lässt, und blaue abgelegener.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Costs against straight lines</source>
      <translation>Kosten im Vergleich zur Luftlinie</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>The places that the costs favour most and least</source>
      <translation>Die von den Kosten am meisten und am wenigsten begünstigten Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>Within {radius} km of the population's median centre</source>
      <translation>Im Umkreis von {radius} km um das Medianzentrum der Bevölkerung</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>Within {radius} km of the centre</source>
      <translation>Im Umkreis von {radius} km um das Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>minute of travel</source>
      <translation>Minute Reisezeit</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>km of road</source>
      <translation>km Straße</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>unit of “{field}”</source>
      <translation>Einheit von „{field}“</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>{number}%</source>
      <translation>{number} %</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>the zones lie in too few directions for an interval</source>
      <translation>die Zonen liegen für ein Intervall in zu wenigen Richtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>{level} interval {low} to {high}, from the scatter between sectors</source>
      <translation>{level}-Intervall {low} bis {high}, aus der Streuung zwischen den Sektoren</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>the land was guessed to be the whole disc</source>
      <translation>als Landfläche wurde der Vollkreis angenommen</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/designer.py" />
      <source>Open a Copy in the Model Designer…</source>
      <translation>Kopie im Modellentwurf öffnen…</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/__init__.py" />
      <source>Centrality: where is the centre?</source>
      <translation>Zentralität: Wo liegt das Zentrum?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>polarised</source>
      <translation>polarisiert</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>concentrated</source>
      <translation>konzentriert</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The place's share of all weight.</source>
      <translation>Der Anteil des Ortes am Gesamtgewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality</source>
      <translation>Zentralität</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The mean distance from this place to all occurrences: low is central.</source>
      <translation>Die mittlere Entfernung von diesem Ort zu allen Elementen: Niedrig bedeutet zentral.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Rank by centrality</source>
      <translation>Rang nach Zentralität</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>1 for the most central place. Ties share a rank.</source>
      <translation>1 für den zentralsten Ort. Gleiche Werte teilen sich einen Rang.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>1 for every place of rank 1, else 0.</source>
      <translation>1 für jeden Ort mit Rang 1, sonst 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Relative centrality t</source>
      <translation>Relative Zentralität t</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality over Gvar. Growth in a place below 1 concentrates the distribution, above 1 spreads it.</source>
      <translation>Zentralität geteilt durch Gvar. Wächst ein Ort mit einem Wert unter 1, konzentriert sich die Verteilung; über 1 streut sie stärker.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Closeness u</source>
      <translation>Nähe u</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Half of Gvar over the centrality: high is central, and with straight lines at most 1.</source>
      <translation>Die Hälfte von Gvar, geteilt durch die Zentralität: Hoch bedeutet zentral; bei Luftlinien höchstens 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Separability</source>
      <translation>Separabilität</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality over the distance to the farthest place: near 1 if most weight lies about that far away.</source>
      <translation>Zentralität geteilt durch die Entfernung zum fernsten Ort: nahe 1, wenn das meiste Gewicht etwa so weit entfernt liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Contribution to Gvar</source>
      <translation>Beitrag zu Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The share of Gvar that is due to this place's weight. The shares add up to 1.</source>
      <translation>Der Anteil von Gvar, der auf das Gewicht dieses Ortes entfällt. Die Anteile ergeben zusammen 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Proportionality</source>
      <translation>Proportionalität</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>From 0 to 1: how nearly the places' weights are proportional to their distances from this one.</source>
      <translation>Von 0 bis 1: inwieweit die Gewichte der Orte proportional zu ihren Entfernungen von diesem Ort sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Correlation of weight and distance</source>
      <translation>Korrelation Gewicht–Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Negative if the weights fall with the distance from this place, positive if they rise.</source>
      <translation>Negativ, wenn die Gewichte mit der Entfernung von diesem Ort abnehmen; positiv, wenn sie zunehmen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Rank correlation of weight and distance</source>
      <translation>Rangkorrelation Gewicht–Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The same by ranks (Spearman), if it was asked for.</source>
      <translation>Dasselbe nach Rängen (Spearman), falls angefordert.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Inward centrality</source>
      <translation>Eingehende Zentralität</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Only with costs that differ by direction: the mean cost from all occurrences to this place.</source>
      <translation>Nur bei richtungsabhängigen Kosten: die mittleren Kosten von allen Elementen zu diesem Ort.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>t by costs over t by straight lines. Above 1 a place is more remote than its position suggests.</source>
      <translation>t nach Kosten geteilt durch t nach Luftlinie. Über 1 ist ein Ort abgelegener, als seine Lage vermuten lässt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality by costs</source>
      <translation>Zentralität nach Kosten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The mean cost, of both directions, between this place and all occurrences that have a position.</source>
      <translation>Die über beide Richtungen gemittelten Kosten zwischen diesem Ort und allen Elementen, die eine Lage haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality by straight lines</source>
      <translation>Zentralität nach Luftlinie</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The mean straight distance from this place to the same occurrences.</source>
      <translation>Die mittlere Luftlinienentfernung von diesem Ort zu denselben Elementen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Rank by costs</source>
      <translation>Rang nach Kosten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Rank by straight lines</source>
      <translation>Rang nach Luftlinie</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The most central of the {count} places is {name}.</source>
      <translation>Der zentralste der {count} Orte ist {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The most central of the {count} places are {names}.</source>
      <translation>Die zentralsten der {count} Orte sind {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>All weight lies in one place.</source>
      <translation>Das gesamte Gewicht liegt in einem Ort.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>All places have the same weight, so there is nothing to test.</source>
      <translation>Alle Orte haben dasselbe Gewicht; es gibt also nichts zu testen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Two occurrences are on average {gvar} apart.</source>
      <translation>Zwei Elemente liegen im Mittel {gvar} auseinander.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Two occurrences, such as inhabitants, are on average {gvar} apart, against {expected} if the weights were dealt to the same places at random.</source>
      <translation>Zwei Elemente, etwa Einwohner, liegen im Mittel {gvar} auseinander, gegenüber {expected}, wenn die Gewichte zufällig auf dieselben Orte verteilt würden.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Without simulations there is no verdict.</source>
      <translation>Ohne Simulationen gibt es kein Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The large weights lie closer together than chance would give ({p}).</source>
      <translation>Die großen Gewichte liegen näher beieinander als zufällig zu erwarten ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The large weights lie farther apart than chance would give ({p}).</source>
      <translation>Die großen Gewichte liegen weiter auseinander als zufällig zu erwarten ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The weights show no evidence of concentration or polarisation ({p}).</source>
      <translation>Eine Konzentration oder Polarisierung der Gewichte ist nicht nachweisbar ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The weights show no evidence of polarisation ({p}).</source>
      <translation>Eine Polarisierung der Gewichte ist nicht nachweisbar ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The weights show no evidence of concentration ({p}).</source>
      <translation>Eine Konzentration der Gewichte ist nicht nachweisbar ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The most central places</source>
      <translation>Die zentralsten Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The places that contribute most to Gvar</source>
      <translation>Die Orte mit dem größten Beitrag zu Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Two occurrences (inhabitants, jobs or whatever is counted) lie on average {gvar} apart, and {least} from the centre. With the same weight in every place they would lie {uniform} apart.</source>
      <translation>Zwei Elemente (Einwohner, Arbeitsplätze oder was sonst gezählt wird) liegen im Mittel {gvar} voneinander und {least} vom Zentrum entfernt. Bei gleichem Gewicht in jedem Ort lägen sie {uniform} auseinander.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>If the weights are the counts of a random sample, the {level} confidence interval of Gvar is {gvar} ± {margin}. A full census has no such error.</source>
      <translation>Sind die Gewichte Zählwerte einer Zufallsstichprobe, so lautet das Konfidenzintervall ({level}) für Gvar: {gvar} ± {margin}. Eine Vollerhebung hat keinen solchen Fehler.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Red places are central and blue ones peripheral. Larger dots have more weight.</source>
      <translation>Rote Orte liegen zentral, blaue peripher. Größere Punkte haben mehr Gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The places</source>
      <translation>Die Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Gvar between different places</source>
      <translation>Gvar zwischen verschiedenen Orten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Distance from the centre</source>
      <translation>Entfernung vom Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Share within that distance (%)</source>
      <translation>Anteil bis zu dieser Entfernung (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Where the line of the weight runs above that of the places, the weight gathers around the centre.</source>
      <translation>Wo die Linie des Gewichts über der Linie der Orte verläuft, ballt sich das Gewicht um das Zentrum.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Around the centre</source>
      <translation>Rund um das Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Each row is a grid cell, named after its heaviest place.</source>
      <translation>Jede Zeile ist eine Rasterzelle, benannt nach ihrem Ort mit dem größten Gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>In Řehák's D-model, a place's centrality is its weighted mean distance to all places, and Gvar is the weighted mean of the centralities. Gvar is Rao's quadratic entropy of the distances themselves, not of their squares.</source>
      <translation>In Řeháks D-Modell ist die Zentralität eines Ortes seine gewichtete mittlere Entfernung zu allen Orten, und Gvar ist das gewichtete Mittel der Zentralitäten. Gvar ist Raos quadratische Entropie der Entfernungen selbst, nicht ihrer Quadrate.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The test deals the weights to the same places at random; up to eight places, in every possible way. It takes the positions as given, so it does not say whether the places themselves are clustered. Centrality is relative to the places included: those at the edge seem peripheral, whatever lies beyond.</source>
      <translation>Der Test verteilt die Gewichte zufällig auf dieselben Orte, bei bis zu acht Orten auf jede mögliche Weise. Er nimmt deren Lage als gegeben und sagt daher nicht, ob die Orte selbst geklumpt sind. Die Zentralität bezieht sich auf die einbezogenen Orte: Die am Rand erscheinen peripher, gleich was jenseits davon liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Compute rank correlations</source>
      <translation>Rangkorrelationen berechnen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Fills the field r_rank, for up to 200,000 places. That takes seconds for 10,000, and an hour for 200,000.</source>
      <translation>Füllt das Feld r_rank, für bis zu 200.000 Orte. Für 10.000 Orte dauert das einige Sekunden, für 200.000 eine Stunde.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>More polarised</source>
      <translation>Stärker polarisiert</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>More concentrated</source>
      <translation>Stärker konzentriert</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Costs differ by direction. All results but the fields centrality and cent_in use the mean of the two.</source>
      <translation>Die Kosten hängen von der Richtung ab. Alle Ergebnisse außer den Feldern centrality und cent_in verwenden das Mittel beider Richtungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>The field r_rank is empty: it can be computed for {limit} places or grid cells, not {count}. Use r_pearson, or sum the places into fewer cells with “{setting}”.</source>
      <translation>Das Feld r_rank ist leer: Es lässt sich für {limit} Orte oder Rasterzellen berechnen, nicht für {count}. Verwenden Sie r_pearson, oder fassen Sie die Orte mit „{setting}“ in weniger Zellen zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Comparing costs with straight lines needs costs, and places with geometry. Its fields are empty.</source>
      <translation>Der Vergleich von Kosten und Luftlinie erfordert Kosten sowie Orte mit Geometrie. Seine Felder bleiben leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Centrality and spatial variability</source>
      <translation>Zentralität und räumliche Variabilität</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Which place is the most central, and is the distribution concentrated or polarised?</source>
      <translation>Welcher Ort liegt am zentralsten, und ist die Verteilung konzentriert oder polarisiert?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>A place's centrality is its mean distance to all inhabitants, jobs or whatever the weights count. The mean distance between two of them, Gvar, measures how widely the whole distribution is spread.</source>
      <translation>Die Zentralität eines Ortes ist seine mittlere Entfernung zu allen Einwohnern, Arbeitsplätzen oder was die Gewichte sonst zählen. Die mittlere Entfernung zwischen zweien davon, Gvar, misst, wie weit die ganze Verteilung streut.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Distances are straight lines, or under the advanced parameters routes along a layer of roads or costs from a table. The test asks whether the large weights lie closer together, or farther apart, than if they were dealt to the same places at random.</source>
      <translation>Entfernungen sind Luftlinien oder, unter den fortgeschrittenen Parametern, Routen entlang eines Straßenlayers oder Kosten aus einer Tabelle. Der Test fragt, ob die großen Gewichte näher beieinander oder weiter auseinander liegen, als wenn sie zufällig auf dieselben Orte verteilt würden.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>With roads or costs, each place is also compared with its centrality by straight lines.</source>
      <translation>Mit Straßen oder Kosten wird jeder Ort auch mit seiner Zentralität nach Luftlinie verglichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>D-model, Řehák, Gvar, Rao, accessibility, median centre, concentration, polarisation, travel time, matrix</source>
      <translation>D-Modell, Řehák, Gvar, Rao, Erreichbarkeit, Medianzentrum, Konzentration, Polarisierung, Reisezeit, Matrix</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Places with centrality</source>
      <translation>Orte mit Zentralität</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>The input, with each place's centrality and its part in the whole distribution.</source>
      <translation>Die Eingabe, mit der Zentralität jedes Ortes und seiner Rolle in der ganzen Verteilung.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Only with roads or costs: the input, with each place's centrality by the costs and by straight lines.</source>
      <translation>Nur mit Straßen oder Kosten: die Eingabe, mit der Zentralität jedes Ortes nach den Kosten und nach Luftlinie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The mean distance between two occurrences: the further left, the more concentrated.</source>
      <translation>Die mittlere Entfernung zwischen zwei Elementen: je weiter links, desto konzentrierter.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Lines are {level} confidence intervals, which apply to samples only.</source>
      <translation>Die Linien sind Konfidenzintervalle ({level}); sie gelten nur für Stichproben.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Spread of each distribution</source>
      <translation>Streuung der einzelnen Verteilungen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Axis {axis} ({share})</source>
      <translation>Achse {axis} ({share})</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Distributions that lie close together are alike; censuses along one line have shifted in one direction. The percentages tell how much of the differences each axis shows.</source>
      <translation>Nahe beieinanderliegende Verteilungen ähneln sich; Zählungen entlang einer Linie haben sich in eine Richtung verschoben. Die Prozentwerte geben an, wie viel von den Unterschieden jede Achse zeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The distributions on two axes</source>
      <translation>Die Verteilungen auf zwei Achsen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Axis 1</source>
      <translation>Achse 1</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The broad pattern behind the differences: “{low}” leans towards the red places, “{high}” towards the blue.</source>
      <translation>Das Grundmuster hinter den Unterschieden: „{low}“ neigt zu den roten Orten, „{high}“ zu den blauen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The main contrast</source>
      <translation>Der Hauptgegensatz</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Rise in Gvar within groups</source>
      <translation>Anstieg von Gvar in den Gruppen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The further left two branches join, the less is lost by treating their distributions as one.</source>
      <translation>Je weiter links sich zwei Äste vereinen, desto weniger geht verloren, wenn man ihre Verteilungen als eine behandelt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Dendrogram</source>
      <translation>Dendrogramm</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Pooled Gvar</source>
      <translation>Gesamt-Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The mean distance between two occurrences of all distributions together.</source>
      <translation>Die mittlere Entfernung zwischen zwei Elementen aller Verteilungen zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Within distributions</source>
      <translation>Innerhalb der Verteilungen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The mean of the distributions' own Gvar, weighted by their totals.</source>
      <translation>Das Mittel der Gvar-Werte der einzelnen Verteilungen, gewichtet mit ihren Summen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Between distributions</source>
      <translation>Zwischen den Verteilungen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The rest of the pooled Gvar, which is due to their differences.</source>
      <translation>Der Rest des Gesamt-Gvar, der auf ihre Unterschiede zurückgeht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Association</source>
      <translation>Assoziation</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Between over pooled Gvar: 0 if all distributions are the same, 1 if each lies in one place of its own.</source>
      <translation>Gvar zwischen den Verteilungen, geteilt durch das Gesamt-Gvar: 0, wenn alle gleich sind; 1, wenn jede in einem eigenen Ort liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Partial association</source>
      <translation>Partielle Assoziation</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The association that is left within strata.</source>
      <translation>Die Assoziation, die innerhalb der Schichten verbleibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Axis 2</source>
      <translation>Achse 2</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The position along the main contrast between the distributions. The first field is on the negative side.</source>
      <translation>Die Lage entlang des Hauptgegensatzes zwischen den Verteilungen. Das erste Feld liegt auf der negativen Seite.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The position along the next contrast. It needs three distributions.</source>
      <translation>Die Lage entlang des nächsten Gegensatzes. Dafür sind drei Verteilungen nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The place's share of the last distribution less its share of the first; with a single one, less its share of the reference. 0.01 is a gain of one percentage point.</source>
      <translation>Der Anteil des Orts an der letzten Verteilung minus sein Anteil an der ersten; bei nur einer Verteilung minus sein Anteil an der Referenz. 0,01 ist ein Gewinn von einem Prozentpunkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Field</source>
      <translation>Feld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The field that holds the distribution.</source>
      <translation>Das Feld, das die Verteilung enthält.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>δ to the reference</source>
      <translation>δ zur Referenz</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The difference δ between this distribution and the reference.</source>
      <translation>Der Unterschied δ zwischen dieser Verteilung und der Referenz.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>p-value of the fit</source>
      <translation>p-Wert der Anpassung</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>How often the damped δ to the reference is at least as large if each place departs from it independently.</source>
      <translation>Wie oft das gedämpfte δ zur Referenz mindestens so groß ist, wenn jeder Ort unabhängig von ihr abweicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>p-value of the fit for a sample</source>
      <translation>p-Wert der Anpassung für eine Stichprobe</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>How often a random sample from the reference, of the same total, differs from it at least as much.</source>
      <translation>Wie oft eine Zufallsstichprobe gleichen Umfangs aus der Referenz mindestens ebenso stark von ihr abweicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Gvar by straight lines</source>
      <translation>Gvar nach Luftlinie</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Only with costs: the mean straight distance between two occurrences.</source>
      <translation>Nur mit Kosten: die mittlere Luftlinienentfernung zwischen zwei Elementen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>First</source>
      <translation>Erste</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>One field of the pair.</source>
      <translation>Das eine Feld des Paares.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Second</source>
      <translation>Zweite</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The other field.</source>
      <translation>Das andere Feld.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Adjusted p-value</source>
      <translation>Korrigierter p-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The p-value that allows for all pairs having been tested. Use it unless you chose the pair beforehand.</source>
      <translation>Der p-Wert, der berücksichtigt, dass alle Paare getestet wurden. Verwenden Sie ihn, sofern Sie das Paar nicht vorab gewählt haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Adjusted p-value for a sample</source>
      <translation>Korrigierter p-Wert für eine Stichprobe</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The p-value for a sample, allowing for all pairs having been tested.</source>
      <translation>Der p-Wert für eine Stichprobe, korrigiert dafür, dass alle Paare getestet wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>Distributions to compare</source>
      <translation>Zu vergleichende Verteilungen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>One field of counts for each distribution, such as censuses, trades or age groups. Put censuses in the order of time. A place with no value in one of them is left out of all.</source>
      <translation>Ein Feld mit Zählwerten je Verteilung, etwa für Zählungen, Branchen oder Altersgruppen. Ordnen Sie Zählungen zeitlich. Ein Ort, dem in einem Feld der Wert fehlt, wird in allen ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>Reference field</source>
      <translation>Referenzfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>A distribution that each of the others is expected to follow, such as the population or the area.</source>
      <translation>Eine Verteilung, der jede der anderen folgen sollte, etwa die Einwohnerzahl oder die Fläche.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>Stratum field</source>
      <translation>Schichtfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>A field that sorts the places into classes, such as districts, to see how much difference is left within them.</source>
      <translation>Ein Feld, das die Orte in Klassen wie Bezirke einteilt, um zu sehen, wie viel Unterschied innerhalb dieser Klassen bleibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>There is no evidence that the distributions differ ({p}).</source>
      <translation>Ein Unterschied zwischen den Verteilungen ist nicht nachweisbar ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>To make “{first}” and “{second}” alike, {share} of either would have to change place.</source>
      <translation>Damit „{first}“ und „{second}“ übereinstimmen, müssten {share} einer der beiden Verteilungen den Ort wechseln.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The {count} distributions are not all alike: some differ over whole areas, more than if each place gained or lost share independently of its neighbours ({p}).</source>
      <translation>Die {count} Verteilungen sind nicht alle gleich: Einige unterscheiden sich über ganze Gebiete hinweg, und zwar stärker, als wenn jeder Ort unabhängig von seinen Nachbarn Anteile gewänne oder verlöre ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{second}” differs from “{first}” over whole areas, more than if each place gained or lost share independently of its neighbours ({p}).</source>
      <translation>„{second}“ unterscheidet sich über ganze Gebiete hinweg von „{first}“, und zwar stärker, als wenn jeder Ort unabhängig von seinen Nachbarn Anteile gewänne oder verlöre ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>There is no evidence that this is more than chance, but so few places can give none ({p}).</source>
      <translation>Dass dies über den Zufall hinausgeht, ist nicht nachweisbar; mit so wenigen Orten ist ein Nachweis aber auch nicht möglich ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>There is no evidence that the distributions differ more than if each place gained or lost share independently of its neighbours ({p}).</source>
      <translation>Es ist nicht nachweisbar, dass sich die Verteilungen stärker unterscheiden, als wenn jeder Ort unabhängig von seinen Nachbarn Anteile gewänne oder verlöre ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{second}” is more concentrated than “{first}”.</source>
      <translation>„{second}“ ist stärker konzentriert als „{first}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{first}” and “{second}” are equally spread.</source>
      <translation>„{first}“ und „{second}“ streuen gleich stark.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{second}” is more spread out than “{first}”.</source>
      <translation>„{second}“ streut stärker als „{first}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>From “{first}” to “{second}”</source>
      <translation>Von „{first}“ zu „{second}“</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Damped δ</source>
      <translation>Gedämpftes δ</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The roads are compared with straight lines for “{field}”.</source>
      <translation>Die Straßen werden für „{field}“ mit Luftlinien verglichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{second}” is compared with “{first}”.</source>
      <translation>„{second}“ wird mit „{first}“ verglichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Of the {count} distributions, “{first}” and “{second}” differ most.</source>
      <translation>Von den {count} Verteilungen unterscheiden sich „{first}“ und „{second}“ am stärksten.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Of the pairs that differ beyond chance, “{first}” and “{second}” differ most.</source>
      <translation>Unter den Paaren, deren Unterschied über den Zufall hinausgeht, unterscheiden sich „{first}“ und „{second}“ am stärksten.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The test says that neighbours gain or lose together, not why. A passing boom of one city and its suburbs counts as much as a lasting trend. The change in the mean distance is not tested.</source>
      <translation>Der Test besagt, dass Nachbarn gemeinsam gewinnen oder verlieren, aber nicht, warum. Ein vorübergehender Aufschwung einer Stadt und ihrer Vororte zählt ebenso wie ein dauerhafter Trend. Die Änderung der mittleren Entfernung wird nicht getestet.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Single places may still differ greatly: the test looks only for neighbours that gain or lose together, and with few places it misses much. If the counts are a random sample of individuals, read the p-value for a sample instead.</source>
      <translation>Einzelne Orte können sich dennoch stark unterscheiden: Der Test sucht nur nach Nachbarn, die gemeinsam gewinnen oder verlieren, und bei wenigen Orten entgeht ihm vieles. Stammen die Anzahlen aus einer Zufallsstichprobe von Individuen, lesen Sie stattdessen den p-Wert für eine Stichprobe.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The differences between the distributions make up {share} of their pooled Gvar.</source>
      <translation>Die Unterschiede zwischen den Verteilungen machen {share} ihres Gesamt-Gvar aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Within the strata of “{field}” it is {share}.</source>
      <translation>Innerhalb der Schichten von „{field}“ sind es {share}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The reference “{reference}” is followed most closely by “{nearest}” (δ = {least}), and least by “{farthest}” (δ = {most}).</source>
      <translation>Der Referenz „{reference}“ folgt „{nearest}“ am engsten (δ = {least}) und „{farthest}“ am wenigsten (δ = {most}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Distributions</source>
      <translation>Verteilungen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Further measures of spread</source>
      <translation>Weitere Streuungsmaße</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>δ is 0 for equal distributions, and grows with how much weight lies elsewhere, and how far away.</source>
      <translation>δ ist bei gleichen Verteilungen 0 und umso größer, je mehr Gewicht anderswo liegt und je weiter entfernt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Pairs of distributions</source>
      <translation>Paare von Verteilungen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Gvar, from Řehák's D-model, is the mean distance between two occurrences, such as inhabitants. The Gvar of all distributions together is split into a part within them and a part between them, after Rao. The formulas for δ, the association, the tests and the scaling are this plugin's, not Řehák's.</source>
      <translation>Gvar aus Řeháks D-Modell ist die mittlere Entfernung zwischen zwei Elementen, etwa Einwohnern. Das Gvar aller Verteilungen zusammen wird nach Rao in einen Teil innerhalb und einen Teil zwischen ihnen zerlegt. Die Formeln für δ, die Assoziation, die Tests und die Skalierung stammen aus dieser Erweiterung, nicht von Řehák.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Two distributions, or one and the reference, are tested by a wild bootstrap of δ, damped so that no place weighs more than the tenth largest: each place keeps the size of its own gain or loss of share, a coin decides which of the two it is, and the sum of the squared changes is held fixed. Several pairs are tested together by max-T. The p-value for a sample deals the single occurrences to the distributions at random, and holds only if they are independent.</source>
      <translation>Zwei Verteilungen, oder eine Verteilung und die Referenz, werden mit einem Wild Bootstrap von δ getestet, das so gedämpft ist, dass kein Ort mehr wiegt als der zehntgrößte: Jeder Ort behält den Betrag seines Anteilsgewinns oder -verlusts, ein Münzwurf entscheidet über das Vorzeichen, und die Summe der quadrierten Änderungen bleibt fest. Mehrere Paare werden gemeinsam nach dem Max-T-Verfahren getestet. Der p-Wert für eine Stichprobe verteilt die einzelnen Elemente zufällig auf die Verteilungen und gilt nur, wenn sie unabhängig sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Choose at least two distributions to compare, or one and a reference field.</source>
      <translation>Wählen Sie mindestens zwei zu vergleichende Verteilungen, oder eine und ein Referenzfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>“{field}” is 0 in every place, so it is not compared.</source>
      <translation>„{field}“ ist in jedem Ort 0 und wird daher nicht verglichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>“{field}” is 0 in every place, so there is nothing to compare.</source>
      <translation>„{field}“ ist in jedem Ort 0; es gibt also nichts zu vergleichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Places without a stratum, which form one of their own: {count}.</source>
      <translation>Orte ohne Schicht, die eine eigene Schicht bilden: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Compare distributions</source>
      <translation>Verteilungen vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>How do several distributions over the same places differ, and how has one shifted over time?</source>
      <translation>Wie unterscheiden sich mehrere Verteilungen über dieselben Orte, und wie hat sich eine im Lauf der Zeit verlagert?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Compares fields of counts, such as the population at three censuses, or the jobs in several trades. Only their shares matter, so growth at the same rate everywhere is no difference. Weight that lies in a nearby place makes a small difference, and weight that lies far away a large one.</source>
      <translation>Vergleicht Felder mit Zählwerten, etwa die Einwohner bei drei Zählungen oder die Arbeitsplätze mehrerer Branchen. Es kommt nur auf die Anteile an; überall gleich schnelles Wachstum ist also kein Unterschied. Gewicht, das in einem nahen Ort liegt, macht einen kleinen Unterschied, weit entferntes einen großen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>No two censuses are quite alike, so the test asks whether neighbouring places gain or lose share together. It needs at least six places, and the counts may be in any unit. The report describes the two distributions that differ most.</source>
      <translation>Keine zwei Zählungen sind ganz gleich; der Test fragt daher, ob benachbarte Orte gemeinsam Anteile gewinnen oder verlieren. Er braucht mindestens sechs Orte, und die Einheit der Anzahlen ist beliebig. Der Bericht beschreibt die beiden Verteilungen, die sich am stärksten unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>D-model, Řehák, Gvar, Rao, population change, shift, segregation, energy distance, scaling, dendrogram</source>
      <translation>D-Modell, Řehák, Gvar, Rao, Bevölkerungsentwicklung, Verlagerung, Segregation, Energiedistanz, Skalierung, Dendrogramm</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Places on the axes of difference</source>
      <translation>Orte auf den Unterschiedsachsen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>The input, with each place's gain of share and its position among the distributions.</source>
      <translation>Die Eingabe, mit dem Anteilsgewinn jedes Orts und seiner Stellung zwischen den Verteilungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>A row for each field, with its spread, its centre and its fit to the reference.</source>
      <translation>Eine Zeile je Feld, mit seiner Streuung, seinem Zentrum und seiner Anpassung an die Referenz.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>A row for every two fields, with their difference and its test.</source>
      <translation>Eine Zeile für je zwei Felder, mit ihrem Unterschied und dessen Test.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Gvar of the origins</source>
      <translation>Gvar der Quellorte</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The mean distance between two occurrences before they move.</source>
      <translation>Die mittlere Entfernung zwischen zwei Elementen vor der Bewegung.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Gvar of the destinations</source>
      <translation>Gvar der Zielorte</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The mean distance between two occurrences after they have moved.</source>
      <translation>Die mittlere Entfernung zwischen zwei Elementen nach der Bewegung.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Mean move</source>
      <translation>Mittlere Weglänge</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The mean distance from origin to destination, flows within a place included.</source>
      <translation>Die mittlere Entfernung von der Quelle zum Ziel, einschließlich der Ströme innerhalb eines Ortes.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Outflow</source>
      <translation>Abstrom</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The sum of the flows that start here, any that also end here included.</source>
      <translation>Die Summe der Ströme, die hier beginnen, einschließlich derer, die auch hier enden.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Inflow</source>
      <translation>Zustrom</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The sum of the flows that end here, any that also start here included.</source>
      <translation>Die Summe der Ströme, die hier enden, einschließlich derer, die auch hier beginnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Net flow</source>
      <translation>Saldo</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Inflow less outflow.</source>
      <translation>Zustrom minus Abstrom.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Flow within the place</source>
      <translation>Binnenstrom</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The flow that both starts and ends here. Subtract it to count only those who leave or arrive.</source>
      <translation>Der Strom, der hier sowohl beginnt als auch endet. Ziehen Sie ihn ab, um nur zu zählen, wer den Ort verlässt oder hinzukommt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The net flow as a share of all flows: 0.01 is a gain of one percentage point.</source>
      <translation>Der Saldo als Anteil an allen Strömen: 0,01 ist ein Gewinn von einem Prozentpunkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>flows with no value in “{field}”</source>
      <translation>Ströme ohne Wert in „{field}“</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Pairs with several rows of flows, which were added: {count}, such as {pair}.</source>
      <translation>Paare mit mehreren Zeilen, deren Ströme addiert wurden: {count}, etwa {pair}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Flow table</source>
      <translation>Stromtabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Migrants, commuters or other moves, with a row for each origin and destination. Rows from a place to itself count those who stay. A pair without a row has no flow.</source>
      <translation>Wanderungen, Pendelwege oder andere Bewegungen, mit einer Zeile je Quelle und Ziel. Zeilen von einem Ort zu sich selbst zählen die, die bleiben. Ein Paar ohne Zeile hat keinen Strom.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Flow table: origin field</source>
      <translation>Stromtabelle: Quellfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>The id of the place where the move starts.</source>
      <translation>Die ID des Ortes, an dem die Bewegung beginnt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Flow table: destination field</source>
      <translation>Stromtabelle: Zielfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>The id of the place where the move ends.</source>
      <translation>Die ID des Ortes, an dem die Bewegung endet.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Flow table: count field</source>
      <translation>Stromtabelle: Anzahlfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>How many made the move. If not set, each row is one move. Rows of the same pair are added.</source>
      <translation>Wie viele diesen Weg genommen haben. Ohne Angabe ist jede Zeile eine Bewegung. Zeilen desselben Paares werden addiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The flows cancel out: every place keeps its share.</source>
      <translation>Die Ströme gleichen sich aus: Jeder Ort behält seinen Anteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The net gains of the places add up to {share} of all flows.</source>
      <translation>Die Nettogewinne der Orte ergeben zusammen {share} aller Ströme.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The flows change the distribution more than if the net flow between each two places were as likely to run either way ({p}).</source>
      <translation>Die Ströme verändern die Verteilung stärker, als wenn der Saldo zwischen je zwei Orten mit gleicher Wahrscheinlichkeit in die eine oder die andere Richtung ginge ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>There is no evidence that the flows change the distribution beyond chance, but too few pairs of places have a net flow for the test to give any ({p}).</source>
      <translation>Dass die Ströme die Verteilung über den Zufall hinaus verändern, ist nicht nachweisbar; für einen Nachweis haben aber auch zu wenige Ortspaare einen Saldo ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>There is no evidence that the flows change the distribution more than if the net flow between each two places were as likely to run either way ({p}).</source>
      <translation>Es ist nicht nachweisbar, dass die Ströme die Verteilung stärker verändern, als wenn der Saldo zwischen je zwei Orten mit gleicher Wahrscheinlichkeit in die eine oder die andere Richtung ginge ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The test says that the net flows do not cancel out: one town that draws from all others is enough. It does not say why, that the gaining places lie together, or that the change in the mean distance is beyond chance.</source>
      <translation>Der Test besagt, dass sich die Salden nicht ausgleichen; dafür genügt eine Stadt, die von allen anderen gewinnt. Er besagt nicht, warum das so ist, auch nicht, dass die gewinnenden Orte beieinanderliegen oder dass die Änderung der mittleren Entfernung über den Zufall hinausgeht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>All flows end where they start.</source>
      <translation>Alle Ströme enden dort, wo sie beginnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>Moves counted: {total}, with a mean length of {distance}.</source>
      <translation>Gezählte Bewegungen: {total}, mit einer mittleren Länge von {distance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>Of the {total} counted, {share} go to another place, on average {distance} away.</source>
      <translation>Von den {total} gezählten Bewegungen führen {share} in einen anderen Ort, im Mittel {distance} weit.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>In a straight line, a move to another place is on average {distance}.</source>
      <translation>In Luftlinie ist eine Bewegung an einen anderen Ort im Mittel {distance} lang.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The roads are compared with straight lines for the origins of the flows.</source>
      <translation>Die Straßen werden für die Quellen der Ströme mit Luftlinien verglichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The origins of the flows make one distribution and their destinations another. Gvar, from Řehák's D-model, is the mean distance between two occurrences of one of them. The formulas for δ and the test are this plugin's, not Řehák's.</source>
      <translation>Die Quellorte der Ströme bilden eine Verteilung, ihre Zielorte eine zweite. Gvar aus Řeháks D-Modell ist die mittlere Entfernung zwischen zwei Elementen einer dieser Verteilungen. Die Formeln für δ und den Test stammen aus dieser Erweiterung, nicht von Řehák.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The test keeps the size of the net flow between each two places, and tosses a coin for its direction. So that a few busy routes do not decide, δ is damped: each net flow is divided by the root of the gross. It assumes that pairs of places are independent, not that people are. Moves in a circle, which leave every place as it was, are no shift. The p-value for a sample tosses a coin for every single move.</source>
      <translation>Der Test behält den Betrag des Saldos zwischen je zwei Orten bei und lost seine Richtung aus. Damit nicht wenige starke Verbindungen entscheiden, wird δ gedämpft: Jeder Saldo wird durch die Wurzel des Gesamtvolumens geteilt. Der Test setzt voraus, dass die Ortspaare unabhängig sind, nicht die Personen. Bewegungen im Kreis, die jeden Ort unverändert lassen, sind keine Verlagerung. Der p-Wert für eine Stichprobe lost die Richtung jeder einzelnen Bewegung aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>The field that holds the ids which the flow table and any cost table use.</source>
      <translation>Das Feld mit den IDs, die in der Stromtabelle und gegebenenfalls in der Kostentabelle verwendet werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>There are no flows between these places.</source>
      <translation>Zwischen diesen Orten gibt es keine Ströme.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Flows that start or end outside the places analysed are left out.</source>
      <translation>Ströme, die außerhalb der untersuchten Orte beginnen oder enden, werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Moves used: {used} of the table's {total}.</source>
      <translation>Verwendete Bewegungen: {used} von {total} in der Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Shift by flows</source>
      <translation>Verlagerung durch Ströme</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Do migration or commuting change the distribution, or do the moves cancel out?</source>
      <translation>Verändern Wanderungen oder Pendlerströme die Verteilung, oder heben sich die Bewegungen auf?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Compares where the flows start with where they end: how spread out each is, how much they differ, and how far the average move goes. The test asks whether the net flow between each two places could as well have run the other way.</source>
      <translation>Vergleicht, wo die Ströme beginnen und wo sie enden: wie stark beide Verteilungen streuen, wie sehr sie sich unterscheiden und wie weit eine Bewegung im Mittel führt. Der Test fragt, ob der Saldo zwischen je zwei Orten ebenso gut in die Gegenrichtung hätte gehen können.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Only flows with both ends among the places count. With regions or groups, those from one to another are left out.</source>
      <translation>Es zählen nur Ströme, deren beide Enden zu den Orten gehören. Ströme zwischen verschiedenen Regionen oder Gruppen werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>D-model, Řehák, Gvar, migration, commuting, origin, destination, net flow, paired distributions</source>
      <translation>D-Modell, Řehák, Gvar, Wanderung, Migration, Pendler, Quelle, Ziel, Saldo, verbundene Verteilungen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Places with flows</source>
      <translation>Orte mit Strömen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>The input, with each place's own outflow, inflow and balance, also where a grid is used.</source>
      <translation>Die Eingabe, mit Abstrom, Zustrom und Saldo jedes einzelnen Ortes, auch wenn ein Raster verwendet wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Within parts</source>
      <translation>Innerhalb der Teilräume</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The mean distance from an occurrence to another in the same part.</source>
      <translation>Die mittlere Entfernung von einem Element zu einem anderen im selben Teilraum.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Explained</source>
      <translation>Erklärt</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The share of Gvar that lies between the parts and not within them.</source>
      <translation>Der Anteil von Gvar, der zwischen den Teilräumen liegt und nicht in ihnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Part</source>
      <translation>Teilraum</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The number of the part: 1 has the most weight.</source>
      <translation>Die Nummer des Teilraums: 1 hat das größte Gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>1 for the most central place of each part, ties included, else 0.</source>
      <translation>1 für den zentralsten Ort jedes Teilraums, auch bei Gleichstand, sonst 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Parts</source>
      <translation>Teilräume</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The number of parts, from 1 to one for each place that has weight.</source>
      <translation>Die Anzahl der Teilräume, von 1 bis zu einem je Ort mit Gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Largest place</source>
      <translation>Größter Ort</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The place with the most weight.</source>
      <translation>Der Ort mit dem größten Gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The number of places in the part.</source>
      <translation>Die Anzahl der Orte im Teilraum.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The part's share of all weight.</source>
      <translation>Der Anteil des Teilraums am Gesamtgewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>With one part, the {count} places are not divided.</source>
      <translation>Bei nur einem Teilraum werden die {count} Orte nicht aufgeteilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Dividing the {count} places into {parts} parts explains {share} of their spread: two occurrences are on average {gvar} apart, but {within} within a part.</source>
      <translation>Die Gliederung der {count} Orte in {parts} Teilräume erklärt {share} ihrer Streuung: Zwei Elemente liegen im Mittel {gvar} auseinander, innerhalb eines Teilraums aber {within}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Any spread can be divided, so this is no evidence of natural regions.</source>
      <translation>Jede Verteilung lässt sich gliedern; dies ist also kein Nachweis natürlicher Regionen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>The parts</source>
      <translation>Die Teilräume</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>The roads are compared with straight lines for all places together.</source>
      <translation>Die Straßen werden für alle Orte zusammen mit Luftlinien verglichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>By straight lines, as many parts would explain {explained}, and {share} of the weight would lie in the matching part.</source>
      <translation>Nach Luftlinie würden ebenso viele Teilräume {explained} erklären, und {share} des Gewichts lägen im entsprechenden Teilraum.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>The last division explains {last} of the spread, and one more would explain {next}. A natural number of parts is one after which this gain drops sharply.</source>
      <translation>Die letzte Teilung erklärt {last} der Streuung, eine weitere würde {next} erklären. Eine Zahl von Teilräumen bietet sich an, wenn dieser Zugewinn danach stark abfällt.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Each part has a colour. Larger dots have more weight.</source>
      <translation>Jeder Teilraum hat eine Farbe. Größere Punkte haben mehr Gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Chosen</source>
      <translation>Gewählt</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Explained (%)</source>
      <translation>Erklärt (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>More parts always explain more, even of an even spread. Look for a bend in the curve.</source>
      <translation>Mehr Teilräume erklären immer mehr, selbst bei gleichmäßiger Verteilung. Achten Sie auf einen Knick in der Kurve.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>What each number of parts explains</source>
      <translation>Erklärter Anteil nach Zahl der Teilräume</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Gvar, from Řehák's D-model, is the mean distance between two occurrences, such as inhabitants. Starting from single places, the two parts whose merging raises the Gvar within parts least are merged, again and again. This rule is Ward's, with weights; its use here is this plugin's, not Řehák's.</source>
      <translation>Gvar aus Řeháks D-Modell ist die mittlere Entfernung zwischen zwei Elementen, etwa Einwohnern. Ausgehend von einzelnen Orten werden immer wieder die beiden Teilräume vereinigt, deren Zusammenschluss das Gvar innerhalb der Teilräume am wenigsten erhöht. Das ist das Ward-Verfahren mit Gewichten; seine Anwendung hier stammt aus dieser Erweiterung, nicht von Řehák.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>The parts describe the distribution; they are no test that it falls into groups. Each step is the best one at that point, so a better division into as many parts may exist. Parts need not be contiguous.</source>
      <translation>Die Teilräume beschreiben die Verteilung; sie sind kein Test darauf, dass sie in Gruppen zerfällt. Jeder Schritt ist nur für sich genommen der beste; es kann also eine bessere Gliederung in ebenso viele Teilräume geben. Teilräume müssen nicht zusammenhängen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Number of parts</source>
      <translation>Anzahl der Teilräume</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>How many parts to map. The report's curve shows what other numbers would explain.</source>
      <translation>Wie viele Teilräume die Karte zeigen soll. Die Kurve im Bericht zeigt, was andere Anzahlen erklären würden.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Some places are farther from themselves than from others, so more parts can explain less.</source>
      <translation>Manche Orte sind von sich selbst weiter entfernt als von anderen; mehr Teilräume können daher weniger erklären.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Homogeneous parts</source>
      <translation>Homogene Teilräume</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Into which compact parts does the distribution fall, and where are their centres?</source>
      <translation>In welche kompakten Teilräume gliedert sich die Verteilung, und wo liegen deren Zentren?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Merges places step by step, so that the mean distance between two inhabitants (or whatever the weights count) of the same part stays small. With travel times, the parts follow the roads.</source>
      <translation>Fasst Orte schrittweise so zusammen, dass die mittlere Entfernung zwischen zwei Einwohnern (oder was die Gewichte sonst zählen) desselben Teilraums klein bleibt. Mit Reisezeiten folgen die Teilräume den Straßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>A place without weight joins the part of its nearest place that has some. For more than 10,000 places, set a grid size.</source>
      <translation>Ein Ort ohne Gewicht kommt zum Teilraum des nächsten Ortes mit Gewicht. Geben Sie bei mehr als 10.000 Orten eine Rasterweite an.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>D-model, Řehák, Gvar, regionalize, regions, Ward, hierarchical clustering, catchment, centres</source>
      <translation>D-Modell, Řehák, Gvar, Regionalisierung, Regionen, Ward, hierarchische Clusteranalyse, Einzugsgebiet, Zentren</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Places with their parts</source>
      <translation>Orte mit ihren Teilräumen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>The input, with each place's part and whether it is that part's centre.</source>
      <translation>Die Eingabe, mit dem Teilraum jedes Ortes und der Angabe, ob er dessen Zentrum ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>A row for each level of the hierarchy.</source>
      <translation>Eine Zeile je Stufe der Hierarchie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>A row for each part, with its centre, its weight and its own Gvar.</source>
      <translation>Eine Zeile je Teilraum, mit seinem Zentrum, seinem Gewicht und seinem eigenen Gvar.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The sum of the weights.</source>
      <translation>Die Summe der Gewichte.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Spatial variability Gvar</source>
      <translation>Räumliche Variabilität Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The mean distance between two occurrences, such as inhabitants, drawn at random.</source>
      <translation>Die mittlere Entfernung zwischen zwei zufällig gezogenen Elementen, etwa Einwohnern.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Standard error of Gvar</source>
      <translation>Standardfehler von Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>It has a meaning only if the weights are the counts of a random sample.</source>
      <translation>Nur aussagekräftig, wenn die Gewichte Zählwerte einer Zufallsstichprobe sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Autocorrelation g</source>
      <translation>Autokorrelation g</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar over its value by chance: below 1 the large weights lie close together, above 1 far apart.</source>
      <translation>Gvar geteilt durch den zufällig zu erwartenden Wert: Unter 1 liegen die großen Gewichte nahe beieinander, über 1 weit auseinander.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Greatest possible Gvar</source>
      <translation>Größtmögliches Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar if the weight were moved to the places that lie farthest apart.</source>
      <translation>Gvar, wenn das Gewicht in die am weitesten auseinanderliegenden Orte verlagert würde.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar, normalised</source>
      <translation>Gvar, normiert</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar over that maximum: 0 if all weight is in one place, 1 if it is as polarised as it can be.</source>
      <translation>Gvar geteilt durch dieses Maximum: 0, wenn alles Gewicht in einem Ort liegt; 1 bei größtmöglicher Polarisierung.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar with equal weights</source>
      <translation>Gvar bei gleichen Gewichten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar if every place had the same weight.</source>
      <translation>Gvar, wenn jeder Ort dasselbe Gewicht hätte.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Ratio to equal weights</source>
      <translation>Verhältnis zu gleichen Gewichten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar over that value: below 1 concentration, above 1 polarisation.</source>
      <translation>Gvar geteilt durch diesen Wert: unter 1 Konzentration, über 1 Polarisierung.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gini's variability</source>
      <translation>Gini-Variabilität</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The chance that two occurrences lie in different places. It is not the Gini coefficient of inequality.</source>
      <translation>Die Wahrscheinlichkeit, dass zwei Elemente in verschiedenen Orten liegen. Nicht zu verwechseln mit dem Gini-Koeffizienten der Ungleichheit.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gini's variability, normalised</source>
      <translation>Gini-Variabilität, normiert</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The same, scaled so that equal weights give 1.</source>
      <translation>Dasselbe, so skaliert, dass gleiche Gewichte 1 ergeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Mean distance to the centre</source>
      <translation>Mittlere Entfernung zum Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The lowest centrality of any place.</source>
      <translation>Der niedrigste Zentralitätswert aller Orte.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The place with the lowest mean distance to all occurrences; of several, the heaviest.</source>
      <translation>Der Ort mit der geringsten mittleren Entfernung zu allen Elementen; bei mehreren der mit dem größten Gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Difference δ</source>
      <translation>Unterschied δ</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Twice the mean distance from one distribution to the other, less the Gvar of each: 0 if they are the same.</source>
      <translation>Die doppelte mittlere Entfernung von einer Verteilung zur anderen, abzüglich des Gvar jeder der beiden: 0, wenn sie gleich sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Only for a random sample of independent individuals, counted one by one. With a census it is nearly always significant.</source>
      <translation>Nur für eine Zufallsstichprobe unabhängiger, einzeln gezählter Individuen. Bei einer Vollerhebung ist er fast immer signifikant.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>p-value for a sample</source>
      <translation>p-Wert für eine Stichprobe</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gain of share</source>
      <translation>Anteilsgewinn</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>distant places have a cost of 0</source>
      <translation>zwischen weit entfernten Orten betragen die Kosten 0</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>a cost may be a code for “no route”</source>
      <translation>ein Kostenwert könnte ein Code für „keine Verbindung“ sein</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>“{layer}” has no route between most places and these, which were left out: {ids}. To include them, add their costs, such as by ferry.</source>
      <translation>„{layer}“ enthält keine Verbindung zwischen den meisten Orten und den folgenden, die daher ausgelassen wurden: {ids}. Um sie einzubeziehen, ergänzen Sie ihre Kosten, etwa mit der Fähre.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>“{layer}” has no costs for the places {ids}. Add them, or take these places out of the input.</source>
      <translation>„{layer}“ enthält keine Kosten für die Orte {ids}. Ergänzen Sie sie, oder entfernen Sie diese Orte aus der Eingabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Pairs of places without a cost in “{layer}”: {count}, such as {pairs}. Every pair needs one, in at least one direction.</source>
      <translation>Ortspaare ohne Kosten in „{layer}“: {count}, etwa {pairs}. Jedes Paar braucht Kosten in mindestens einer Richtung.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>If no route joins some parts of the area, make each part a region or group.</source>
      <translation>Wenn Teile des Gebiets nicht miteinander verbunden sind, machen Sie jeden Teil zu einer Region oder Gruppe.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>“{layer}” gives the unlikely cost {value} for pairs such as {pairs}. It was used as it is. If it means that there is no route, enter it in “{setting}”.</source>
      <translation>„{layer}“ nennt den unwahrscheinlichen Kostenwert {value} für Paare wie {pairs}. Er wurde unverändert verwendet. Wenn er bedeutet, dass keine Verbindung besteht, tragen Sie ihn unter „{setting}“ ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Costs in “{layer}” that were taken to mean “no route” ({values}): {count}, such as {pairs}.</source>
      <translation>Kosten in „{layer}“, die als „keine Verbindung“ gedeutet wurden ({values}): {count}, etwa {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>“{layer}” gives different costs for the same pair, such as {pairs}. Keep one of each.</source>
      <translation>„{layer}“ nennt für dasselbe Paar verschiedene Kosten, etwa für {pairs}. Behalten Sie jeweils nur einen Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Pairs without a cost, for which that of the way back is used: {count}, such as {pair}.</source>
      <translation>Paare ohne Kosten, für die die Kosten des Rückwegs verwendet werden: {count}, etwa {pair}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>A cost table can cover {limit} places, not {count}. Merge them into larger zones, or use straight lines.</source>
      <translation>Eine Kostentabelle kann {limit} Orte umfassen, nicht {count}. Fassen Sie sie zu größeren Zonen zusammen, oder verwenden Sie Luftlinien.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Set the cost table's origin, destination and cost fields; for a square matrix, its origin field alone.</source>
      <translation>Geben Sie Quellfeld, Zielfeld und Kostenfeld der Kostentabelle an; bei einer quadratischen Matrix nur das Quellfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table</source>
      <translation>Kostentabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Travel times or other costs to use instead of straight lines: a row for each pair of places, or a square matrix. Results are then in the table's unit. A pair given in one direction serves both.</source>
      <translation>Reisezeiten oder andere Kosten anstelle von Luftlinien: eine Zeile je Ortspaar oder eine quadratische Matrix. Die Ergebnisse haben dann die Einheit der Tabelle. Ein Paar, das nur in einer Richtung angegeben ist, gilt für beide.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table: origin field</source>
      <translation>Kostentabelle: Quellfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>The id of the place where the way starts. Set only this for a square matrix whose column names are ids.</source>
      <translation>Die ID des Ortes, an dem der Weg beginnt. Geben Sie bei einer quadratischen Matrix, deren Spaltennamen IDs sind, nur dieses Feld an.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table: destination field</source>
      <translation>Kostentabelle: Zielfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>The id of the place where the way ends.</source>
      <translation>Die ID des Ortes, an dem der Weg endet.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table: cost field</source>
      <translation>Kostentabelle: Kostenfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>The time, distance or other cost of the way.</source>
      <translation>Zeit, Länge oder sonstige Kosten des Weges.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table: values for “no route”</source>
      <translation>Kostentabelle: Werte für „keine Verbindung“</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Numbers that stand for a missing cost, such as 0; 1440. Blanks, NA, negative and infinite costs, the largest numbers that programs can store, and 9999 or the like far above all other costs need no entry.</source>
      <translation>Zahlen, die für fehlende Kosten stehen, etwa 0; 1440. Nicht einzutragen sind leere Werte, NA, negative und unendliche Kosten, die größten Zahlen, die Programme speichern können, sowie 9999 und Ähnliches weit über allen anderen Kosten.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>“{setting}” is needed to match the places with the table.</source>
      <translation>„{setting}“ wird benötigt, um die Orte der Tabelle zuzuordnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>The table has both “{id}” and “{other}”, but the input has only one such place. Write them alike.</source>
      <translation>Die Tabelle enthält sowohl „{id}“ als auch „{other}“, die Eingabe aber nur einen solchen Ort. Schreiben Sie beide gleich.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>Ids in “{layer}” that were matched by their number: {ids}.</source>
      <translation>IDs in „{layer}“, die nach ihrem Zahlenwert zugeordnet wurden: {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>Field “{field}” is empty for the features {features}. Give each place an id.</source>
      <translation>Das Feld „{field}“ ist bei den Objekten {features} leer. Geben Sie jedem Ort eine ID.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>Field “{field}” has the same id for several places: {ids}. Choose a field that tells them apart.</source>
      <translation>Das Feld „{field}“ enthält für mehrere Orte dieselbe ID: {ids}. Wählen Sie ein Feld, das sie unterscheidet.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>“{layer}” names places that are not in the input's field “{field}”: {ids}.</source>
      <translation>„{layer}“ nennt Orte, die im Feld „{field}“ der Eingabe nicht vorkommen: {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>“{id}” resembles “{other}”, but leading zeros and capitals count. Write them alike.</source>
      <translation>„{id}“ ähnelt „{other}“, doch führende Nullen und Großschreibung werden unterschieden. Schreiben Sie beide gleich.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>Check the ID field, or remove them from the table. A study area can select some of the places.</source>
      <translation>Prüfen Sie das ID-Feld, oder entfernen Sie diese Orte aus der Tabelle. Mit einem Untersuchungsgebiet lässt sich ein Teil der Orte auswählen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>“{text}”</source>
      <translation>„{text}“</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/noroute.py" />
      <source>The cost table has too many different negative costs for a code, such as {values}. Check the cost field, or clear them.</source>
      <translation>Die Kostentabelle enthält zu viele verschiedene negative Kosten, als dass es ein Code sein könnte, etwa {values}. Prüfen Sie das Kostenfeld, oder löschen Sie diese Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/pairs.py" />
      <source>The same field of “{layer}” is chosen twice. Choose different ones.</source>
      <translation>Dasselbe Feld von „{layer}“ ist zweimal gewählt. Wählen Sie verschiedene Felder.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/pairs.py" />
      <source>“{layer}” has a value that lacks an id: {value} for {pair}. Complete it, or remove it.</source>
      <translation>„{layer}“ enthält einen Wert, dem eine ID fehlt: {value} für {pair}. Ergänzen Sie die ID, oder entfernen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>With these distances δ is negative, which straight lines never give: it cannot be read as a size of difference. Look for costs that are higher than a detour, or very high within a place.</source>
      <translation>Mit diesen Entfernungen ist δ negativ, was bei Luftlinien nie vorkommt: Es lässt sich nicht als Größe des Unterschieds lesen. Suchen Sie nach Kosten, die höher sind als die eines Umwegs, oder nach sehr hohen Kosten innerhalb eines Ortes.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>“{field}” does not hold whole counts, so it has no p-value for a sample.</source>
      <translation>„{field}“ enthält keine ganzzahligen Anzahlen und hat daher keinen p-Wert für eine Stichprobe.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>The mean distance between two occurrences stays at {before}.</source>
      <translation>Die mittlere Entfernung zwischen zwei Elementen bleibt bei {before}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>The mean distance between two occurrences, such as inhabitants, goes from {before} to {after} ({change}).</source>
      <translation>Die mittlere Entfernung zwischen zwei Elementen, etwa Einwohnern, ändert sich von {before} auf {after} ({change}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Every place keeps its share.</source>
      <translation>Jeder Ort behält seinen Anteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Places that gain share: {count} of {all}, above all {gainers}. The largest losses of share: {losers}.</source>
      <translation>Orte mit wachsendem Anteil: {count} von {all}, vor allem {gainers}. Die größten Anteilsverluste: {losers}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Change in share</source>
      <translation>Änderung des Anteils</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Gain</source>
      <translation>Gewinn</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Loss</source>
      <translation>Verlust</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Larger dots gain or lose a larger share of the total. A place can grow and yet lose share.</source>
      <translation>Größere Punkte gewinnen oder verlieren einen größeren Anteil an der Summe. Ein Ort kann wachsen und dennoch Anteile verlieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>{name}, share</source>
      <translation>{name}, Anteil</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Change (percentage points)</source>
      <translation>Änderung (Prozentpunkte)</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Largest gains and losses in share</source>
      <translation>Größte Anteilsgewinne und -verluste</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>The centre of gravity moves {distance} {direction}.</source>
      <translation>Der Schwerpunkt verlagert sich um {distance} {direction}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the north</source>
      <translation>nach Norden</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the north-east</source>
      <translation>nach Nordosten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the east</source>
      <translation>nach Osten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the south-east</source>
      <translation>nach Südosten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the south</source>
      <translation>nach Süden</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the south-west</source>
      <translation>nach Südwesten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the west</source>
      <translation>nach Westen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the north-west</source>
      <translation>nach Nordwesten</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Count distances within a zone</source>
      <translation>Entfernungen innerhalb einer Zone mitzählen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Gives a polygon or grid cell the distance 0.51 × √area to itself, instead of 0. With a cost table, the table's own costs from a place to itself are used.</source>
      <translation>Gibt einem Polygon oder einer Rasterzelle statt 0 die Entfernung 0,51 × √Fläche zu sich selbst. Mit einer Kostentabelle werden deren Kosten von einem Ort zu sich selbst verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Grid size (metres)</source>
      <translation>Rasterweite (Meter)</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>For very many places: sums them into square cells of this size first. Each place gets its cell's results.</source>
      <translation>Für sehr viele Orte: fasst sie zunächst in quadratischen Zellen dieser Größe zusammen. Jeder Ort erhält die Ergebnisse seiner Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Points, lines or polygons in any CRS. A feature is one place, at its centroid. With a cost table, places need no geometry.</source>
      <translation>Punkte, Linien oder Polygone in beliebigem KBS. Jedes Objekt ist ein Ort, der in seinem Zentroid liegt. Mit einer Kostentabelle brauchen die Orte keine Geometrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>A field that identifies each place, in the results and in a cost table, which needs it.</source>
      <translation>Ein Feld, das jeden Ort eindeutig bezeichnet, in den Ergebnissen und in einer Kostentabelle, für die es nötig ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Weight field</source>
      <translation>Gewichtsfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>What is distributed over the places, such as inhabitants or jobs. If not set, each place counts 1.</source>
      <translation>Was über die Orte verteilt ist, etwa Einwohner oder Arbeitsplätze. Ohne Angabe zählt jeder Ort 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Roads cannot be combined with a cost table. Clear one of the two.</source>
      <translation>Straßen lassen sich nicht mit einer Kostentabelle kombinieren. Entfernen Sie eine der beiden Angaben.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>A grid cannot be combined with a cost table. Clear one of the two.</source>
      <translation>Ein Raster lässt sich nicht mit einer Kostentabelle kombinieren. Entfernen Sie eine der beiden Angaben.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>“{setting}” has no effect: it needs polygons or a grid, and no cost table.</source>
      <translation>„{setting}“ hat keine Wirkung: Dafür sind Polygone oder ein Raster nötig, und es darf keine Kostentabelle angegeben sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>This method can take {limit} places or grid cells at once, not {count}. Set “{setting}”, or make it larger, to sum the places into fewer cells.</source>
      <translation>Diese Methode kann {limit} Orte oder Rasterzellen auf einmal verarbeiten, nicht {count}. Geben Sie „{setting}“ an oder erhöhen Sie den Wert, um die Orte in weniger Zellen zusammenzufassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>All places lie in one grid cell. Choose a smaller grid size.</source>
      <translation>Alle Orte liegen in einer Rasterzelle. Wählen Sie eine kleinere Rasterweite.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>The places were summed into {count} cells. Tests and g refer to these, and depend on their size.</source>
      <translation>Die Orte wurden in {count} Zellen zusammengefasst. Die Tests und g beziehen sich auf diese Zellen und hängen von ihrer Größe ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Distances are in the unit of the cost table.</source>
      <translation>Die Entfernungen haben die Einheit der Kostentabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Places that take part by their costs alone, without geometry: {count}.</source>
      <translation>Orte ohne Geometrie, die nur über ihre Kosten eingehen: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/square.py" />
      <source>If the table is not a square matrix but has a row for each pair, also set its destination and cost fields.</source>
      <translation>Ist die Tabelle keine quadratische Matrix, sondern hat sie eine Zeile je Paar, geben Sie auch ihr Zielfeld und ihr Kostenfeld an.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>By straight lines the most central place is {name}, and two occurrences are on average {gvar} apart.</source>
      <translation>Nach Luftlinie ist {name} der zentralste Ort, und zwei Elemente liegen im Mittel {gvar} auseinander.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>For its position, {best} is the easiest to reach (ratio {low}) and {worst} the hardest ({high}).</source>
      <translation>Gemessen an der Lage ist {best} am leichtesten zu erreichen (Verhältnis {low}) und {worst} am schwersten ({high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>The costs favour no place over another.</source>
      <translation>Die Kosten begünstigen keinen Ort gegenüber einem anderen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>The rank correlation of the two centralities is {value}.</source>
      <translation>Die Rangkorrelation der beiden Zentralitäten beträgt {value}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>This comparison leaves out the places without geometry, from the costs too.</source>
      <translation>Dieser Vergleich lässt die Orte ohne Geometrie aus, auch bei den Kosten.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>Ratio</source>
      <translation>Verhältnis</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>The ratio is t by costs over t by straight lines, so the unit of the costs does not matter.</source>
      <translation>Das Verhältnis ist t nach Kosten geteilt durch t nach Luftlinie; die Einheit der Kosten spielt daher keine Rolle.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/wording.py" />
      <source>The maximum of Gvar is the best that a search has found. A greater one may exist.</source>
      <translation>Das Maximum von Gvar ist der beste Wert, den eine Suche gefunden hat. Es kann einen größeren geben.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/__init__.py" />
      <source>Grids, buildings: where are towns?</source>
      <translation>Raster, Gebäude: Wo sind die Orte?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings</source>
      <translation>Gebäude</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Footprints or address points, in any CRS. Invalid footprints are used as they are drawn.</source>
      <translation>Grundrisse oder Adresspunkte, in beliebigem KBS. Ungültige Grundrisse werden so verwendet, wie sie gezeichnet sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings outside these polygons are left out, and settlements near their edge are marked.</source>
      <translation>Gebäude außerhalb dieser Polygone werden ausgelassen, und Siedlungen nahe ihrem Rand werden gekennzeichnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Widest gap (m)</source>
      <translation>Größte Lücke (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings whose outlines are at most this far apart belong together. France takes 200 m.</source>
      <translation>Gebäude, deren Umrisse höchstens so weit auseinanderliegen, gehören zusammen. Frankreich nimmt 200 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>It is in metres, whatever the CRS.</source>
      <translation>Die Angabe ist in Metern, unabhängig vom KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Fewest buildings</source>
      <translation>Mindestzahl an Gebäuden</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Smaller groups are no settlements.</source>
      <translation>Kleinere Gruppen sind keine Siedlungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The people in each building. Without it, a settlement's size is its number of buildings, not a population.</source>
      <translation>Die Einwohner jedes Gebäudes. Ohne dieses Feld ist die Größe einer Siedlung die Zahl ihrer Gebäude, keine Einwohnerzahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Least population</source>
      <translation>Mindesteinwohnerzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>With a population field, smaller groups are no settlements. France's urban units have 2,000.</source>
      <translation>Mit einem Einwohnerfeld sind kleinere Gruppen keine Siedlungen. Frankreichs städtische Einheiten haben 2.000.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Gaps to compare (m)</source>
      <translation>Zu vergleichende Lücken (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Such as 50; 150; 500. Half and twice the widest gap are always compared. If not set: from a quarter of it.</source>
      <translation>Etwa 50; 150; 500. Die Hälfte und das Doppelte der größten Lücke werden immer verglichen. Ohne Angabe: ab einem Viertel davon.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>many buildings have no population value</source>
      <translation>viele Gebäude haben keine Einwohnerzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Nobody lives in these buildings. Check the population field.</source>
      <translation>In diesen Gebäuden wohnt niemand. Prüfen Sie das Einwohnerfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings without a value in “{field}”, which count as uninhabited: {count}.</source>
      <translation>Gebäude ohne Wert in „{field}“, die als unbewohnt gelten: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>That is {share} of all. If nobody lives in them, enter 0.</source>
      <translation>Das sind {share} von allen. Wenn dort niemand wohnt, tragen Sie 0 ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>{count} buildings</source>
      <translation>{count} Gebäuden</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>{count} people</source>
      <translation>{count} Einwohnern</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>{first} and {second}</source>
      <translation>{first} und {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>With gaps of up to {gap} m between buildings</source>
      <translation>Bei Lücken von bis zu {gap} m zwischen Gebäuden</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The number of settlements is {half} at half that gap, and {twice} at twice.</source>
      <translation>Die Zahl der Siedlungen beträgt {half} bei der halben Lücke und {twice} bei der doppelten.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>In groups that are too small</source>
      <translation>In zu kleinen Gruppen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Where buildings are missing from the map, settlements fall apart or vanish.</source>
      <translation>Wo Gebäude in der Karte fehlen, zerfallen oder verschwinden Siedlungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>A count of buildings is not a population: a shed counts as much as a block of flats.</source>
      <translation>Eine Gebäudezahl ist keine Einwohnerzahl: Ein Schuppen zählt so viel wie ein Wohnblock.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Gaps between points are wider than those between the walls, so they give other groups.</source>
      <translation>Lücken zwischen Punkten sind größer als die zwischen den Mauern und ergeben daher andere Gruppen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Widest gap</source>
      <translation>Größte Lücke</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Between two outlines.</source>
      <translation>Zwischen zwei Umrissen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The number of buildings in the settlement.</source>
      <translation>Die Zahl der Gebäude in der Siedlung.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings in settlements</source>
      <translation>Gebäude in Siedlungen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The buildings in all settlements together.</source>
      <translation>Die Gebäude aller Siedlungen zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>1 if one of its buildings lies within the gap of the study area's edge. NULL without a study area.</source>
      <translation>1, wenn eines ihrer Gebäude höchstens eine Lücke vom Rand des Untersuchungsgebiets entfernt liegt. NULL ohne Untersuchungsgebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Settlements from buildings</source>
      <translation>Siedlungen aus Gebäuden</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Which buildings form a village or a town, and how large is each?</source>
      <translation>Welche Gebäude bilden ein Dorf oder eine Stadt, und wie groß ist jede Siedlung?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Joins buildings into settlements wherever the gap between their outlines is narrow enough. Footprints from OpenStreetMap or a cadastre will do, and so will address points.</source>
      <translation>Fasst Gebäude zu Siedlungen zusammen, wo die Lücke zwischen ihren Umrissen schmal genug ist. Geeignet sind Grundrisse aus OpenStreetMap oder einem Kataster, aber auch Adresspunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The points go straight into the tools on size, spacing and centrality. The report shows how much the answer depends on the threshold.</source>
      <translation>Die Punkte passen direkt in die Werkzeuge zu Größe, Abstand und Zentralität. Der Bericht zeigt, wie stark die Antwort vom Schwellenwert abhängt.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>footprints, addresses, OpenStreetMap, built-up area, urban unit, village, agglomeration, buffer</source>
      <translation>Grundrisse, Adressen, OpenStreetMap, bebautes Gebiet, Ortslage, Dorf, Agglomeration, Puffer</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Two buildings are linked if the shortest distance between them is at most the gap. A group is all buildings that a chain of links connects, and a settlement is a group that is large enough.</source>
      <translation>Zwei Gebäude sind verbunden, wenn ihr kürzester Abstand höchstens die Lücke beträgt. Eine Gruppe umfasst alle Gebäude, die eine Kette von Verbindungen verknüpft, und eine Siedlung ist eine hinreichend große Gruppe.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>A settlement's outline is the land within half the gap of its buildings, drawn to about a twentieth of the gap. Its point is the mean of their centroids, weighted by their people if these are known.</source>
      <translation>Der Umriss einer Siedlung ist das Land im Abstand von höchstens der halben Lücke um ihre Gebäude, auf etwa ein Zwanzigstel der Lücke genau. Ihr Punkt ist das Mittel der Gebäudeschwerpunkte, gewichtet mit den Einwohnern, falls diese bekannt sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Keep empty cells</source>
      <translation>Leere Zellen behalten</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Cells where nobody lives get a point too, as a density gradient needs. Cells with NoData do not.</source>
      <translation>Auch unbewohnte Zellen erhalten einen Punkt, wie es ein Dichtegefälle braucht. Zellen mit Leerwert erhalten keinen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Nobody lives in these cells. Check the band.</source>
      <translation>In diesen Zellen wohnt niemand. Prüfen Sie den Kanal.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The raster holds {read} people here, and the points hold {written}. Number of points: {count}.</source>
      <translation>Das Raster enthält hier {read} Einwohner, und die Punkte enthalten {written}. Zahl der Punkte: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Use “population” as the weight in other tools. The points lie on a lattice, so tests of their spacing say nothing about settlements.</source>
      <translation>Verwenden Sie „population“ als Gewicht in anderen Werkzeugen. Die Punkte liegen auf einem Gitter, daher sagen Tests ihrer Abstände nichts über Siedlungen aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The darker the dot, the more people. Of very many cells, a sample is drawn.</source>
      <translation>Je dunkler der Punkt, desto mehr Menschen. Von sehr vielen Zellen wird eine Stichprobe gezeichnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The cells</source>
      <translation>Die Zellen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The part of the cell that has a value and lies in the study area.</source>
      <translation>Der Teil der Zelle, der einen Wert hat und im Untersuchungsgebiet liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The number of points made.</source>
      <translation>Die Zahl der erzeugten Punkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Population written</source>
      <translation>Geschriebene Einwohner</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The people in all points together.</source>
      <translation>Die Einwohner aller Punkte zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Population grid to points</source>
      <translation>Bevölkerungsraster in Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>How do I use a population raster in the other tools?</source>
      <translation>Wie verwende ich ein Bevölkerungsraster in den anderen Werkzeugen?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Makes a point of each cell, with its population and its true area. Cells can be summed to larger ones first. Nothing is resampled, so the points hold exactly the people of the raster.</source>
      <translation>Macht aus jeder Zelle einen Punkt mit ihrer Einwohnerzahl und ihrer wahren Fläche. Zellen lassen sich zuvor zu größeren summieren. Nichts wird neu abgetastet, daher enthalten die Punkte genau die Einwohner des Rasters.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>raster, population grid, GHS-POP, WorldPop, pixels to points, aggregate, weights</source>
      <translation>Raster, Bevölkerungsraster, GHS-POP, WorldPop, Pixel zu Punkten, aggregieren, Gewichte</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Cells as points</source>
      <translation>Zellen als Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>A point in the middle of each cell's land, in the CRS of the raster.</source>
      <translation>Ein Punkt in der Mitte des Landes jeder Zelle, im KBS des Rasters.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>A cell belongs to the study area if its centre does. Densities are multiplied by each cell's true area. Larger cells are sums of whole cells, counted from the raster's north-west corner.</source>
      <translation>Eine Zelle gehört zum Untersuchungsgebiet, wenn ihre Mitte darin liegt. Dichten werden mit der wahren Fläche jeder Zelle multipliziert. Größere Zellen sind Summen ganzer Zellen, gezählt ab der Nordwestecke des Rasters.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>water may count as empty land</source>
      <translation>Wasser zählt vielleicht als unbewohntes Land</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>the centre lies outside the land</source>
      <translation>das Zentrum liegt außerhalb des Landes</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>On one side of the city the cells count as land, but nobody lives there. If that is a sea or a lake, b and A are wrong. Give the land as the study area, which also ends this doubt if it is desert or forest.</source>
      <translation>Auf einer Seite der Stadt gelten die Zellen als Land, aber niemand wohnt dort. Ist das ein Meer oder ein See, sind b und A falsch. Geben Sie das Land als Untersuchungsgebiet an; das hebt diesen Vorbehalt auch bei Wüste oder Wald auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>No cell near the centre has a value and lies in the study area. Check its position and the area.</source>
      <translation>Keine Zelle nahe dem Zentrum hat einen Wert und liegt im Untersuchungsgebiet. Prüfen Sie seine Lage und das Gebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>The raster has many gaps of NoData and hardly a cell with 0. If the gaps are land where nobody lives, b is about {as_empty} per km and not {without}: tick “{setting}”. If they are water, give a study area that leaves it out.</source>
      <translation>Das Raster hat viele Lücken mit Leerwert und kaum eine Zelle mit 0. Sind die Lücken unbewohntes Land, beträgt b etwa {as_empty} je km und nicht {without}: Kreuzen Sie „{setting}“ an. Sind sie Wasser, geben Sie ein Untersuchungsgebiet an, das es ausspart.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>Other centres lie within the radius, and their people count here too: {names}.</source>
      <translation>Andere Zentren liegen innerhalb des Radius, und ihre Einwohner zählen auch hier: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>City centres</source>
      <translation>Stadtzentren</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>A point for each city, in any CRS. Each is analysed apart, with the cells around it.</source>
      <translation>Ein Punkt je Stadt, in beliebigem KBS. Jeder wird für sich untersucht, mit den Zellen um ihn herum.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>A field that names each centre, and becomes its “category”. If not set, the feature id is used.</source>
      <translation>Ein Feld, das jedes Zentrum benennt und zu seiner „category“ wird. Ohne Angabe wird die Objekt-ID verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>Cells whose middle lies this near to a centre are used. The gradient depends on it, so state it.</source>
      <translation>Verwendet werden Zellen, deren Mitte so nah an einem Zentrum liegt. Das Gefälle hängt davon ab, nennen Sie den Radius also.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>It is in km, not in metres.</source>
      <translation>Die Angabe ist in km, nicht in Metern.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>The land. Cells whose centre lies outside it are left out. Without it, only NoData is taken for sea.</source>
      <translation>Das Land. Zellen, deren Mitte außerhalb liegt, werden ausgelassen. Ohne es gelten nur Leerwerte als Meer.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>No cell with a value lies within the radius. Check the centre, the study area and the radius.</source>
      <translation>Keine Zelle mit Wert liegt innerhalb des Radius. Prüfen Sie das Zentrum, das Untersuchungsgebiet und den Radius.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>Density gradients from a grid</source>
      <translation>Dichtegefälle aus einem Raster</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>How fast does density fall around each of these centres?</source>
      <translation>Wie schnell fällt die Dichte um jedes dieser Zentren?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>Fits Clark's law around each centre, straight from a population raster, with the figures and the report of “Density gradient”. The cells are its zones: empty ones count, and NoData is left out as sea.</source>
      <translation>Passt das Clarksche Gesetz um jedes Zentrum direkt an ein Bevölkerungsraster an, mit den Kennzahlen und dem Bericht von „Dichtegefälle“. Die Zellen sind die Zonen: Leere zählen mit, und Leerwerte werden als Meer ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>All cities get the same radius, so their gradients can be compared.</source>
      <translation>Alle Städte erhalten denselben Radius, daher lassen sich ihre Gefälle vergleichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>raster, GHS-POP, WorldPop, population density, gradient, Clark, sprawl, compare cities</source>
      <translation>Raster, GHS-POP, WorldPop, Bevölkerungsdichte, Gefälle, Clark, Zersiedelung, Städte vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>Each centre with its main figures, in the CRS of the raster.</source>
      <translation>Jedes Zentrum mit seinen wichtigsten Kennzahlen, im KBS des Rasters.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>Cells with fitted values</source>
      <translation>Zellen mit angepassten Werten</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>The cells around each centre, with their density beside what the law gives them.</source>
      <translation>Die Zellen um jedes Zentrum, mit ihrer Dichte neben der, die das Gesetz ihnen gibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>The rings on which the fit is judged.</source>
      <translation>Die Ringe, an denen die Anpassung beurteilt wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>The zones are the cells of the raster whose middle lies within the radius, empty ones included. Cells with NoData, or outside the study area, are no land.</source>
      <translation>Die Zonen sind die Zellen des Rasters, deren Mitte innerhalb des Radius liegt, leere eingeschlossen. Zellen mit Leerwert oder außerhalb des Untersuchungsgebiets sind kein Land.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>{done} of {all} centres were analysed.</source>
      <translation>{done} von {all} Zentren wurden untersucht.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/units.py" />
      <source>Cells</source>
      <translation>Zellen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/units.py" />
      <source>These centres have no usable position, and were left out: {names}.</source>
      <translation>Diese Zentren haben keine brauchbare Lage und wurden ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/units.py" />
      <source>About {count} cells lie around the centres; the limit is {limit}. Set a larger cell size, or take fewer centres at a time.</source>
      <translation>Um die Zentren liegen etwa {count} Zellen; die Grenze liegt bei {limit}. Wählen Sie eine größere Zellgröße, oder nehmen Sie weniger Zentren auf einmal.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Least density (people per km²)</source>
      <translation>Mindestdichte (Einwohner je km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>A cell with at least this density is dense. Eurostat takes 300 for urban clusters and 1,500 for urban centres.</source>
      <translation>Eine Zelle mit mindestens dieser Dichte gilt als dicht. Eurostat nimmt 300 für städtische Cluster und 1.500 für Stadtzentren.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Smaller groups are no settlements. Eurostat takes 5,000 for urban clusters and 50,000 for urban centres.</source>
      <translation>Kleinere Gruppen sind keine Siedlungen. Eurostat nimmt 5.000 für städtische Cluster und 50.000 für Stadtzentren.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Neighbours of a cell</source>
      <translation>Nachbarn einer Zelle</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Eurostat takes eight for urban clusters and four for urban centres.</source>
      <translation>Eurostat nimmt acht für städtische Cluster und vier für Stadtzentren.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Eight: sides and corners</source>
      <translation>Acht: Seiten und Ecken</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Four: sides only</source>
      <translation>Vier: nur Seiten</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Fill gaps and smooth the edges</source>
      <translation>Lücken füllen und Ränder glätten</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>A cell joins a group that has five of its eight neighbours, as in Eurostat's urban centres.</source>
      <translation>Eine Zelle kommt zu einer Gruppe, zu der fünf ihrer acht Nachbarn gehören, wie bei den Stadtzentren von Eurostat.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Link distance (m)</source>
      <translation>Verbindungsdistanz (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>For the city clustering algorithm: dense cells are linked if their centres are at most this far apart. It takes the place of the neighbours.</source>
      <translation>Für den City-Clustering-Algorithmus: Dichte Zellen werden verbunden, wenn ihre Mitten höchstens so weit auseinanderliegen. Die Angabe ersetzt die Nachbarn.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Densities to compare</source>
      <translation>Zu vergleichende Dichten</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Such as 150; 600; 1500. Half and twice the least density are always compared. If not set: up to five times it.</source>
      <translation>Etwa 150; 600; 1500. Die Hälfte und das Doppelte der Mindestdichte werden immer verglichen. Ohne Angabe: bis zum Fünffachen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>“{setting}” must lie between one cell and 200 cells, here from {least} to {most}. It is in metres.</source>
      <translation>„{setting}“ muss zwischen einer Zelle und 200 Zellen liegen, hier zwischen {least} und {most}. Die Angabe ist in Metern.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Eurostat's thresholds are meant for cells of 1 km², and these have {area}, so the settlements are not comparable with Eurostat's.</source>
      <translation>Die Schwellenwerte von Eurostat gelten für Zellen von 1 km², und diese haben {area}. Die Siedlungen sind daher nicht mit denen von Eurostat vergleichbar.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>For those, set “{setting}” to 1000.</source>
      <translation>Setzen Sie dafür „{setting}“ auf 1000.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>about {area}</source>
      <translation>etwa {area}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>In cells of {area} with {density} or more people per km²</source>
      <translation>In Zellen von {area} mit {density} oder mehr Einwohnern je km²</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>In inhabited cells of {area}</source>
      <translation>In bewohnten Zellen von {area}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>{rule}, linked over up to {distance}</source>
      <translation>{rule} und bei Verbindungen über bis zu {distance}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>The number of settlements is {half} at half that density, and {twice} at twice.</source>
      <translation>Die Zahl der Siedlungen beträgt {half} bei der halben Dichte und {twice} bei der doppelten.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>In other cells</source>
      <translation>In anderen Zellen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Least density</source>
      <translation>Mindestdichte</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>In people per km².</source>
      <translation>In Einwohnern je km².</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>The number of cells in the settlement.</source>
      <translation>Die Zahl der Zellen in der Siedlung.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>1 if it touches the edge of the study area or of the raster, and so may go on beyond it.</source>
      <translation>1, wenn sie den Rand des Untersuchungsgebiets oder des Rasters berührt und daher darüber hinausreichen kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Settlements from a population grid</source>
      <translation>Siedlungen aus einem Bevölkerungsraster</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Where are the towns, and how large are they, whatever their administrative borders?</source>
      <translation>Wo liegen die Städte, und wie groß sind sie, unabhängig von ihren Verwaltungsgrenzen?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Joins dense cells that touch into settlements. The defaults give Eurostat's urban clusters. For its urban centres, take 1,500 per km², 50,000 people, and under the advanced parameters four neighbours and filled gaps.</source>
      <translation>Fasst dichte Zellen, die sich berühren, zu Siedlungen zusammen. Die Vorgaben ergeben die städtischen Cluster von Eurostat. Für dessen Stadtzentren nehmen Sie 1.500 je km², 50.000 Einwohner und unter den fortgeschrittenen Parametern vier Nachbarn und gefüllte Lücken.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>raster, GHS-POP, WorldPop, degree of urbanisation, urban cluster, city clustering, agglomeration</source>
      <translation>Raster, GHS-POP, WorldPop, Verstädterungsgrad, städtisches Cluster, City Clustering, Agglomeration</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>A cell is dense if its people, over its true area, reach the least density. Dense cells that are neighbours, or within the link distance, form a group. If gaps are filled, a free cell then joins a group that has five of its eight neighbours, until none does. A group that reaches the least population is a settlement.</source>
      <translation>Eine Zelle ist dicht, wenn ihre Einwohner, bezogen auf ihre wahre Fläche, die Mindestdichte erreichen. Dichte Zellen, die benachbart sind oder innerhalb der Verbindungsdistanz liegen, bilden eine Gruppe. Werden Lücken gefüllt, kommt danach eine freie Zelle zu einer Gruppe, zu der fünf ihrer acht Nachbarn gehören, bis keine mehr hinzukommt. Eine Gruppe, die die Mindesteinwohnerzahl erreicht, ist eine Siedlung.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Cells without a value, and those whose centre lies outside the study area, never join. A settlement's point is the mean of its cells' centres, weighted by their people.</source>
      <translation>Zellen ohne Wert und solche, deren Mitte außerhalb des Untersuchungsgebiets liegt, kommen nie hinzu. Der Punkt einer Siedlung ist das mit den Einwohnern gewichtete Mittel ihrer Zellmitten.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>counts and densities seem to be mixed up</source>
      <translation>Anzahlen und Dichten scheinen verwechselt zu sein</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>the raster ends within the area</source>
      <translation>das Raster endet innerhalb des Gebiets</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>Population read</source>
      <translation>Gelesene Einwohner</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>All people in the input, within the study area.</source>
      <translation>Alle Einwohner der Eingabe innerhalb des Untersuchungsgebiets.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>The people in the cell.</source>
      <translation>Die Einwohner der Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>Inhabited cells</source>
      <translation>Bewohnte Zellen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>(no value)</source>
      <translation>(kein Wert)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>The cells of “{layer}” would be {width} wide. If its coordinates are degrees, set its CRS to EPSG:4326.</source>
      <translation>Die Zellen von „{layer}“ wären {width} breit. Sind die Koordinaten Grad, setzen Sie das KBS auf EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>Read as counts, {share} of the people would live at over 150,000 per km².</source>
      <translation>Als Anzahlen gelesen, lebten {share} der Einwohner bei über 150.000 je km².</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>The name of the file or of its band has “{word}” in it.</source>
      <translation>Der Name der Datei oder ihres Kanals enthält „{word}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>A cell has {area}, so it matters. Compare the total with the known population, and if it is far out, set “{setting}” to “{option}”.</source>
      <translation>Eine Zelle hat {area}, daher kommt es darauf an. Vergleichen Sie die Summe mit der bekannten Einwohnerzahl, und setzen Sie bei großer Abweichung „{setting}“ auf „{option}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>No cell with a value has its centre in this area. Check the band and both layers' CRS.</source>
      <translation>Keine Zelle mit Wert hat ihre Mitte in diesem Gebiet. Prüfen Sie den Kanal und das KBS beider Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>The next cells outside the study area hold {people} people, who are left out. If some are yours, as on a roughly drawn coast, widen the area there.</source>
      <translation>Die nächsten Zellen außerhalb des Untersuchungsgebiets enthalten {people} Einwohner, die ausgelassen werden. Gehören einige dazu, etwa an einer grob gezeichneten Küste, erweitern Sie das Gebiet dort.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>Cells are never split, so {columns} × {rows} of them were summed, to {width} × {height}.</source>
      <translation>Zellen werden nie geteilt, daher wurden {columns} × {rows} von ihnen zu {width} × {height} summiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>{share} of the area lies beyond the raster's extent, and anyone who lives there is missing. Download the neighbouring tiles, and join all with “Build virtual raster”.</source>
      <translation>{share} des Gebiets liegen außerhalb der Ausdehnung des Rasters, und wer dort wohnt, fehlt. Laden Sie die Nachbarkacheln herunter, und verbinden Sie alle mit „Virtuelles Raster generieren“.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Population raster</source>
      <translation>Bevölkerungsraster</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Such as GHS-POP, WorldPop or a census grid, in any CRS. Use it as you downloaded it, without reprojecting.</source>
      <translation>Etwa GHS-POP, WorldPop oder ein Zensusgitter, in beliebigem KBS. Verwenden Sie es wie heruntergeladen, ohne es umzuprojizieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Band</source>
      <translation>Kanal</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>The band that holds the population. If not set, the first.</source>
      <translation>Der Kanal mit der Bevölkerung. Ohne Angabe der erste.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>The cells hold</source>
      <translation>Die Zellen enthalten</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>GHS-POP and most census grids hold counts. WorldPop and GPW offer both: see the name of the download.</source>
      <translation>GHS-POP und die meisten Zensusgitter enthalten Anzahlen. WorldPop und GPW bieten beides: Achten Sie auf den Namen des Downloads.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Counts of people</source>
      <translation>Einwohnerzahlen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Only cells whose centre lies in these polygons are used. Without them, the whole raster is.</source>
      <translation>Nur Zellen, deren Mitte in diesen Polygonen liegt, werden verwendet. Ohne sie das ganze Raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Cell size (m)</source>
      <translation>Zellgröße (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Whole cells are first summed to blocks of about this side. If not set, they are used as they are.</source>
      <translation>Ganze Zellen werden zuerst zu Blöcken von etwa dieser Seitenlänge summiert. Ohne Angabe bleiben sie, wie sie sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>NoData is land where nobody lives</source>
      <translation>Leerwerte sind unbewohntes Land</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>For grids that have values only where people live. Give a study area then, to keep the sea out.</source>
      <translation>Für Raster, die nur dort Werte haben, wo Menschen wohnen. Geben Sie dann ein Untersuchungsgebiet an, um das Meer auszuschließen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>of at least {size}</source>
      <translation>mit mindestens {size}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>of any size</source>
      <translation>beliebiger Größe</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>{rule}, there are {count} settlements {size}. They hold {share} of the {total}, and the largest has {largest}.</source>
      <translation>{rule} gibt es {count} Siedlungen {size}. Auf sie entfallen {share} von {total}, und die größte hat {largest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>{rule}, there is one settlement {size}. It holds {share} of the {total}.</source>
      <translation>{rule} gibt es eine Siedlung {size}. Auf sie entfallen {share} von {total}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>{rule}, there is no settlement {size} among the {total}.</source>
      <translation>{rule} gibt es unter den {total} keine Siedlung {size}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Settlements</source>
      <translation>Siedlungen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Their number falls both where they merge and where they become too small.</source>
      <translation>Ihre Zahl sinkt sowohl dort, wo sie verschmelzen, als auch dort, wo sie zu klein werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Share of the largest (%)</source>
      <translation>Anteil der größten (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>A jump shows where separate towns merge into one.</source>
      <translation>Ein Sprung zeigt, wo getrennte Städte zu einer verschmelzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Rank-size exponent ν</source>
      <translation>Rang-Größen-Exponent ν</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Zipf's law has 1. A conclusion that holds at only one threshold is a weak one.</source>
      <translation>Das Zipfsche Gesetz hat 1. Ein Schluss, der nur bei einem Schwellenwert gilt, ist schwach.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>At the thresholds from half to twice yours, the largest settlement has from {least} to {most}.</source>
      <translation>Bei den Schwellenwerten von der Hälfte bis zum Doppelten des Ihren reicht die größte Siedlung von {least} bis zu {most}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>So it may be several towns that have grown together.</source>
      <translation>Sie kann also aus mehreren zusammengewachsenen Städten bestehen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>The rank-size exponent ν runs from {low} to {high}.</source>
      <translation>Der Rang-Größen-Exponent ν reicht von {low} bis {high}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>State the threshold with any figure that you publish.</source>
      <translation>Nennen Sie den Schwellenwert bei jeder Zahl, die Sie veröffentlichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Settlements at the edge of the data or of the study area: {count}, with {size}. If they go on beyond it, they are larger than they seem here. The layers mark them as “At the edge”.</source>
      <translation>Siedlungen am Rand der Daten oder des Untersuchungsgebiets: {count}, mit {size}. Reichen sie darüber hinaus, sind sie größer, als sie hier scheinen. Die Layer kennzeichnen sie mit „Am Rand“.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>In settlements</source>
      <translation>In Siedlungen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Together</source>
      <translation>Zusammen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>In the input</source>
      <translation>In der Eingabe</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Totals in and out</source>
      <translation>Summen von Eingabe und Ergebnis</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Others</source>
      <translation>Übrige</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>The largest</source>
      <translation>Die größte</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Check that the outlines are what you would call towns.</source>
      <translation>Prüfen Sie, ob die Umrisse dem entsprechen, was Sie Städte nennen würden.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Only the {count} largest are drawn.</source>
      <translation>Nur die {count} größten sind gezeichnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>The settlements</source>
      <translation>Die Siedlungen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Threshold used</source>
      <translation>Verwendeter Schwellenwert</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The comparison lacks {value}, which would be too much work.</source>
      <translation>Im Vergleich fehlt {value}, da dies zu aufwendig wäre.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Points that were moved to their settlement's nearest part, as its centre lies outside the study area: {count}.</source>
      <translation>Punkte, die zum nächsten Teil ihrer Siedlung verschoben wurden, da deren Mitte außerhalb des Untersuchungsgebiets liegt: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The number of settlements.</source>
      <translation>Die Zahl der Siedlungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Population in settlements</source>
      <translation>Einwohner in Siedlungen</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The people in all settlements together.</source>
      <translation>Die Einwohner aller Siedlungen zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Largest settlement</source>
      <translation>Größte Siedlung</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Its people, or else its buildings.</source>
      <translation>Ihre Einwohner, sonst ihre Gebäude.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Share of the largest</source>
      <translation>Anteil der größten</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The largest settlement's size over that of all settlements together.</source>
      <translation>Die Größe der größten Siedlung, geteilt durch die aller Siedlungen zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Gabaix and Ibragimov's: 1 under Zipf's law, more if the sizes are more alike. “Rank-size rule” tests it.</source>
      <translation>Nach Gabaix und Ibragimov: 1 beim Zipfschen Gesetz, mehr bei ähnlicheren Größen. „Rang-Größen-Regel“ testet ihn.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Population elsewhere</source>
      <translation>Übrige Einwohner</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The people outside the settlements, counted on their own. The two add up to the population read.</source>
      <translation>Die Einwohner außerhalb der Siedlungen, eigens gezählt. Beide ergeben zusammen die gelesenen Einwohner.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Settlements by threshold</source>
      <translation>Siedlungen nach Schwellenwert</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>What other thresholds would give, with all else the same.</source>
      <translation>Was andere Schwellenwerte bei sonst gleichen Einstellungen ergäben.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Settlement</source>
      <translation>Siedlung</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>1 for the largest of its region, 2 for the next, and so on.</source>
      <translation>1 für die größte ihrer Region, 2 für die nächste und so weiter.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The people in the settlement. NULL for buildings without a population field.</source>
      <translation>Die Einwohner der Siedlung. NULL bei Gebäuden ohne Einwohnerfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>That of the settlement's outline.</source>
      <translation>Die des Umrisses der Siedlung.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>At the edge</source>
      <translation>Am Rand</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The outline of each settlement, in the CRS of the input.</source>
      <translation>Der Umriss jeder Siedlung, im KBS der Eingabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Settlements as points</source>
      <translation>Siedlungen als Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The weighted centre of each settlement, ready for the tools on size, spacing and centrality.</source>
      <translation>Die gewichtete Mitte jeder Siedlung, bereit für die Werkzeuge zu Größe, Abstand und Zentralität.</translation>
    </message>
    <message>
      <location filename="../algorithms/host/unavailable.py" />
      <source>Why are the tools missing?</source>
      <translation>Warum fehlen die Werkzeuge?</translation>
    </message>
    <message>
      <location filename="../algorithms/host/unavailable.py" />
      <source>What to do</source>
      <translation>Was zu tun ist</translation>
    </message>
    <message>
      <location filename="../algorithms/loading/renderers.py" />
      <source>no result</source>
      <translation>kein Ergebnis</translation>
    </message>
    <message>
      <location filename="../algorithms/loading/renderers.py" />
      <source>other, or no result</source>
      <translation>Sonstiges oder kein Ergebnis</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>Without the study area of the whole job, a missing part goes unnoticed.</source>
      <translation>Ohne das Untersuchungsgebiet des ganzen Auftrags bleibt ein fehlender Teil unbemerkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>No region of the summaries ({found}) is in the study area ({expected}). Choose the region field with which the parts were run.</source>
      <translation>Keine Region der Zusammenfassungen ({found}) kommt im Untersuchungsgebiet vor ({expected}). Wählen Sie das Regionsfeld, mit dem die Teile berechnet wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>These regions are not in the study area, but were merged too: {names}.</source>
      <translation>Diese Regionen kommen im Untersuchungsgebiet nicht vor, wurden aber mit aufgenommen: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>No summary has these regions: {names}. Their parts failed, did not finish or had nothing to analyse. Look at the logs of those parts, run them again if need be, and merge again.</source>
      <translation>Diese Regionen stehen in keiner Zusammenfassung: {names}. Ihre Teile sind fehlgeschlagen, wurden nicht fertig oder hatten nichts zu analysieren. Sehen Sie in die Protokolle dieser Teile, berechnen Sie sie bei Bedarf neu und führen Sie erneut zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>Regions that are missing: {count} of {all} ({names}). What follows is about the others.</source>
      <translation>Fehlende Regionen: {count} von {all} ({names}). Das Folgende gilt für die übrigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>The parts were run with different models of chance, so their figures cannot be compared: {models}.</source>
      <translation>Die Teile wurden mit verschiedenen Zufallsmodellen berechnet, daher sind ihre Werte nicht vergleichbar: {models}.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>Some verdicts were reached at another significance level than {level}. Set the level with which the parts were run.</source>
      <translation>Einige Testurteile beruhen auf einem anderen Signifikanzniveau als {level}. Stellen Sie das Niveau ein, mit dem die Teile berechnet wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>Distances are in metres, unless the parts were run with minutes or with a table of costs.</source>
      <translation>Entfernungen sind in Metern angegeben, sofern die Teile nicht mit Minuten oder mit einer Kostentabelle berechnet wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{first}” is a summary of “{first_tool}”, but “{second}” is one of “{second_tool}”. Merge the summaries of one tool at a time.</source>
      <translation>„{first}“ ist eine Zusammenfassung von „{first_tool}“, „{second}“ aber eine von „{second_tool}“. Führen Sie jeweils nur die Zusammenfassungen eines Werkzeugs zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>These fields are not the tool's own, and were not copied: {fields}.</source>
      <translation>Diese Felder stammen nicht vom Werkzeug und wurden nicht kopiert: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>Rows that repeat another, and count once: {count}.</source>
      <translation>Zeilen, die eine andere wiederholen und nur einmal zählen: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{layer}” is not a summary. Choose the layers that a tool wrote as “Summary”.</source>
      <translation>„{layer}“ ist keine Zusammenfassung. Wählen Sie die Layer, die ein Werkzeug als „Zusammenfassung“ geschrieben hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{layer}” looks like a summary of “{tool}”, but lacks these fields: {fields}. Run that part again with this version of the plugin.</source>
      <translation>„{layer}“ sieht aus wie eine Zusammenfassung von „{tool}“, doch es fehlen diese Felder: {fields}. Berechnen Sie diesen Teil mit dieser Version der Erweiterung neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{layer}” has “{value}” in the field “{field}”, which the tool never writes there. Run that part again.</source>
      <translation>„{layer}“ enthält im Feld „{field}“ den Wert „{value}“, den das Werkzeug dort nie schreibt. Berechnen Sie diesen Teil neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>The rows of “{first}” and “{second}” have no region or group to tell them apart. Run the parts with a region field or a group field.</source>
      <translation>Die Zeilen von „{first}“ und „{second}“ haben keine Region oder Gruppe, die sie unterscheidet. Berechnen Sie die Teile mit einem Regionsfeld oder einem Gruppenfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{unit}” has different figures in “{first}” and “{second}”: “{field}” is {one} and {other}. Leave out the part that is out of date. If they are different regions, run the parts with a code as the region field.</source>
      <translation>„{unit}“ hat in „{first}“ und „{second}“ verschiedene Werte: „{field}“ ist {one} und {other}. Lassen Sie den veralteten Teil weg. Wenn es verschiedene Regionen sind, berechnen Sie die Teile mit einem Schlüssel als Regionsfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>Summaries</source>
      <translation>Zusammenfassungen</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>The summaries that one tool wrote for the parts of a job, all with the same settings and region field.</source>
      <translation>Die Zusammenfassungen, die ein Werkzeug für die Teile eines Auftrags geschrieben hat, alle mit denselben Einstellungen und demselben Regionsfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>The study area of the whole job. Its regions that are in no summary are named.</source>
      <translation>Das Untersuchungsgebiet des ganzen Auftrags. Seine Regionen, die in keiner Zusammenfassung stehen, werden genannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>The region field with which the parts were run.</source>
      <translation>Das Regionsfeld, mit dem die Teile berechnet wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>The significance level with which the parts were run.</source>
      <translation>Das Signifikanzniveau, mit dem die Teile berechnet wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>Merge summaries</source>
      <translation>Zusammenfassungen zusammenführen</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>What do the parts of a split run say together?</source>
      <translation>Was sagen die Teile eines aufgeteilten Laufs zusammen aus?</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>Joins the summaries from batch mode, or from several machines, into that of one whole run. Each region and group is kept once, the q-values are worked out anew over all of them, and the report compares them.</source>
      <translation>Vereint die Zusammenfassungen aus der Stapelverarbeitung oder von mehreren Rechnern zu der eines ganzen Laufs. Jede Region und Gruppe wird einmal übernommen, die q-Werte werden über alle neu berechnet, und der Bericht vergleicht sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>Give all parts, not only those with a finding: the q-values allow only for the tests that they see. Summaries of different tools are refused, and so is a region that comes twice with different figures.</source>
      <translation>Geben Sie alle Teile an, nicht nur die mit einem Befund: Die q-Werte berücksichtigen nur die Tests, die ihnen vorliegen. Zusammenfassungen verschiedener Werkzeuge werden abgelehnt, ebenso eine Region, die zweimal mit verschiedenen Werten vorkommt.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>combine, batch, parallel, Slurm, false discovery rate, q-value</source>
      <translation>vereinen, Stapelverarbeitung, parallel, Slurm, Falscherkennungsrate, q-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/whole.py" />
      <source>The figures were merged from the summaries of separate runs, and the q-values worked out anew over all of them. A summary does not record its settings, nor which places were left out: see the reports of the parts.</source>
      <translation>Die Werte wurden aus den Zusammenfassungen getrennter Läufe zusammengeführt und die q-Werte über alle neu berechnet. Eine Zusammenfassung hält weder ihre Einstellungen fest noch, welche Orte ausgelassen wurden: siehe die Berichte der Teile.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/whole.py" />
      <source>In doubt: {reason}. The part's own report says more.</source>
      <translation>Unter Vorbehalt: {reason}. Näheres steht im Bericht des Teils.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/whole.py" />
      <source>Missing regions</source>
      <translation>Fehlende Regionen</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Settlement profile from a grid (model)</source>
      <translation>Siedlungsprofil aus einem Raster (Modell)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Draws the settlements of a country from a population raster, and gives their points to the rank-size rule, nearest neighbours and centrality. The main figures are joined into one row for each region. Settlements cannot overlap, so even spacing may only reflect their extent.</source>
      <translation>Grenzt die Siedlungen eines Landes aus einem Bevölkerungsraster ab und übergibt ihre Punkte an die Rang-Größen-Regel, die nächsten Nachbarn und die Zentralität. Die wichtigsten Kennzahlen werden zu einer Zeile je Region verbunden. Siedlungen können sich nicht überlappen, daher spiegeln gleichmäßige Abstände vielleicht nur ihre Ausdehnung wider.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>This is a model. To see or change its steps, right-click it in the toolbox and open a copy in the model designer.</source>
      <translation>Dies ist ein Modell. Um seine Schritte anzusehen oder zu ändern, klicken Sie es in den Verarbeitungswerkzeugen mit der rechten Maustaste an und öffnen Sie eine Kopie im Modellentwurf.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>How are the towns in a population raster ranked, spaced and centred?</source>
      <translation>Wie sind die Städte eines Bevölkerungsrasters nach Größe gestuft und verteilt, und wo liegt ihr Zentrum?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>The country, or its regions, as polygons in any CRS. Only cells whose centre lies in them are used.</source>
      <translation>Das Land oder seine Regionen als Polygone in beliebigem KBS. Nur Zellen, deren Mitte darin liegt, werden verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>model, profile, raster, GHS-POP, WorldPop, country, Zipf, spacing, centre</source>
      <translation>Modell, Profil, Raster, GHS-POP, WorldPop, Land, Zipf, Abstand, Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>A row for each region, with its polygon and the main figures of all four analyses.</source>
      <translation>Eine Zeile je Region, mit ihrem Polygon und den wichtigsten Kennzahlen aller vier Analysen.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>A page with the finding, maps, charts, figures and method, for any browser.</source>
      <translation>Eine Seite mit Befund, Karten, Diagrammen, Kennzahlen und Methode, für jeden Browser.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Settlement profile</source>
      <translation>Siedlungsprofil</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Report on spacing</source>
      <translation>Bericht zu den Abständen</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Report on sizes</source>
      <translation>Bericht zu den Größen</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Report on settlements</source>
      <translation>Bericht zu den Siedlungen</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Report on centrality</source>
      <translation>Bericht zur Zentralität</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Area (m²)</source>
      <translation>Fläche (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Sizes: exponent ν</source>
      <translation>Größen: Exponent ν</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Sizes: primacy</source>
      <translation>Größen: Primatindex</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Sizes: p-value against Zipf's law</source>
      <translation>Größen: p-Wert, Zipf-Gesetz</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Spacing: D*</source>
      <translation>Abstände: D*</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Spacing: adjusted D*</source>
      <translation>Abstände: korrigiertes D*</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Spacing: p-value</source>
      <translation>Abstände: p-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Spacing: verdict</source>
      <translation>Abstände: Testurteil</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Centrality: Gvar (m)</source>
      <translation>Zentralität: Gvar (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Centrality: most central place</source>
      <translation>Zentralität: zentralster Ort</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Centrality: p-value</source>
      <translation>Zentralität: p-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Centrality: verdict</source>
      <translation>Zentralität: Testurteil</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Quadrat study (model)</source>
      <translation>Zählquadratstudie (Modell)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Scans many cell sizes for one whose cells are independent of their neighbours, then runs the quadrat analysis at that size. If no size passes, it warns you and takes the usual size. The size is chosen for its Geary's c, so the analysis's own c is no fresh evidence.</source>
      <translation>Sucht unter vielen Zellgrößen eine, bei der die Zellen von ihren Nachbarn unabhängig sind, und führt dann die Quadratanalyse mit dieser Größe aus. Ist keine geeignet, wird eine Warnung ausgegeben und die übliche Größe verwendet. Die Größe wird nach Gearys c gewählt; das c der Analyse selbst ist daher kein neuer Nachweis.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Which location process would give this pattern, at a cell size that suits the models?</source>
      <translation>Welcher Standortprozess ergäbe dieses Muster, bei einer für die Modelle geeigneten Zellgröße?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Such as 50; 100; 200. If not set: eleven sizes, from an eighth of the usual size to four times it.</source>
      <translation>Zum Beispiel 50; 100; 200. Ohne Angabe: elf Größen, von einem Achtel bis zum Vierfachen der üblichen Größe.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Polygons that outline where the places could have been, in any CRS. Places outside are left out. Without it, a method that needs an area uses the convex hull of the places.</source>
      <translation>Polygone in beliebigem KBS, die umgrenzen, wo die Orte hätten liegen können. Orte außerhalb werden ausgelassen. Ohne Angabe verwenden Methoden, die ein Gebiet brauchen, die konvexe Hülle der Orte.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>model, quadrat, scale, cell size, grid, scan, cluster</source>
      <translation>Modell, Zählquadrat, Maßstab, Zellgröße, Raster, Gitter, Suche, Cluster</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>How many events each place stands for, such as the workshops at one address. The test treats each event as having chosen its site independently. If not set, each place counts once.</source>
      <translation>Für wie viele Fälle jeder Ort steht, etwa die Werkstätten an einer Adresse. Der Test nimmt an, dass jeder Fall seinen Standort unabhängig gewählt hat. Ohne Angabe zählt jeder Ort einmal.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>A row for each model: its parameters and how well it fits.</source>
      <translation>Eine Zeile je Modell: seine Parameter und wie gut es passt.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>The cells with their counts. A place on a grid line belongs to the cell north or east of it.</source>
      <translation>Die Zellen mit ihren Zählwerten. Ein Ort auf einer Rasterlinie gehört zur Zelle nördlich bzw. östlich davon.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>One row, with the cell size that was taken and the results at that size.</source>
      <translation>Eine Zeile mit der verwendeten Zellgröße und den Ergebnissen bei dieser Größe.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>A row for each size and origin.</source>
      <translation>Eine Zeile je Größe und Ursprung.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Cell sizes (m)</source>
      <translation>Zellgrößen (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Count field</source>
      <translation>Anzahlfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Count models</source>
      <translation>Modelle für Zählwerte</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Quadrats</source>
      <translation>Zählquadrate</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Summary of the quadrat study</source>
      <translation>Zusammenfassung der Zählquadratstudie</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Results by cell size</source>
      <translation>Ergebnisse nach Zellgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Report on cell sizes</source>
      <translation>Bericht zu den Zellgrößen</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>No cell size gives independent cells, so the usual size is taken. The test against randomness holds, but the count models assume independent cells: read them as a description only.</source>
      <translation>Keine Zellgröße ergibt unabhängige Zellen; daher wird die übliche Größe verwendet. Der Test auf Zufälligkeit bleibt gültig, doch die Modelle für Zählwerte setzen unabhängige Zellen voraus: Lesen Sie sie nur als Beschreibung.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Settlement profile (model)</source>
      <translation>Siedlungsprofil (Modell)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Runs four analyses on the same towns: nearest neighbours, the triangle shape test, the rank-size rule and centrality. Their main figures are joined into one row for each region, and each analysis writes its report.</source>
      <translation>Führt vier Analysen für dieselben Städte aus: Nächste-Nachbarn-Analyse, Formtest der Dreiecke, Rang-Größen-Regel und Zentralität. Ihre wichtigsten Kennzahlen werden zu einer Zeile je Region verbunden, und jede Analyse schreibt ihren Bericht.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>The size of each town: inhabitants, jobs or the like. Towns with 0 or no value are left out and counted.</source>
      <translation>Die Größe jeder Stadt: Einwohner, Arbeitsplätze oder Ähnliches. Städte mit 0 oder ohne Wert werden ausgelassen; ihre Anzahl wird gemeldet.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>How are the towns of a region spaced, ranked and centred?</source>
      <translation>Wie steht es um Abstände, Rangfolge und Zentrum der Städte einer Region?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Polygons that outline the region, or the regions, in any CRS. Places outside are left out.</source>
      <translation>Polygone in beliebigem KBS, die die Region oder die Regionen umgrenzen. Orte außerhalb werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>model, profile, overview, region, municipality, compare, spacing, Zipf, centre</source>
      <translation>Modell, Profil, Überblick, Region, Gemeinde, vergleichen, Abstand, Zipf, Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Report on triangles</source>
      <translation>Bericht zu den Dreiecken</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Triangles: κ</source>
      <translation>Dreiecke: κ</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Triangles: p-value</source>
      <translation>Dreiecke: p-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Triangles: verdict</source>
      <translation>Dreiecke: Testurteil</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops against people (model)</source>
      <translation>Geschäfte und Bevölkerung (Modell)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Ripley's functions say whether, and at what distances, the shops are more clustered than if they followed the population. Then the shops are counted in each zone, and the cluster scan finds the circles with more of them than their people explain. Neither can see how people are spread within a zone, so take the smallest zones that you have.</source>
      <translation>Ripleys Funktionen zeigen, ob und bei welchen Entfernungen die Geschäfte stärker geballt sind, als wenn sie der Bevölkerung folgten. Dann werden die Geschäfte je Zone gezählt, und die Clustersuche findet die Kreise mit mehr Geschäften, als ihre Bevölkerung erklärt. Keines von beiden sieht, wie die Menschen innerhalb einer Zone verteilt sind; nehmen Sie daher die kleinsten Zonen, die Sie haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Census tracts, grid cells or other polygons that cover the study area without overlapping, in any CRS.</source>
      <translation>Zählbezirke, Rasterzellen oder andere Polygone, die das Untersuchungsgebiet ohne Überlappung bedecken, in beliebigem KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>The inhabitants, jobs or customers in each zone: a count, not a density. An empty one is 0.</source>
      <translation>Die Einwohner, Arbeitsplätze oder Kunden jeder Zone: eine Anzahl, keine Dichte. Ein leerer Wert gilt als 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Those at which to measure, such as 50; 100; 200. If not set, they are chosen to suit the places.</source>
      <translation>Die, bei denen gemessen wird, etwa 50; 100; 200. Ohne Angabe werden sie passend zu den Orten gewählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>No circle holds more of the population, or of the places. Choose it before you see the result.</source>
      <translation>Kein Kreis enthält mehr von der Bevölkerung oder den Orten. Wählen Sie den Anteil, bevor Sie das Ergebnis sehen.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Says in the report where a cluster lies. If not set, a field called “name” is used.</source>
      <translation>Sagt im Bericht, wo ein Cluster liegt. Ohne Angabe wird ein Feld namens „name“ verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Are these shops more clustered than the people, at what distance, and where?</source>
      <translation>Sind diese Geschäfte stärker geballt als die Bevölkerung, bei welcher Entfernung und wo?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Polygons within which you know all shops, in any CRS. They may be the zones again. A zone that lies partly inside counts with that share of its people.</source>
      <translation>Polygone, in denen Sie alle Geschäfte kennen, in beliebigem KBS. Es dürfen wieder die Zonen sein. Eine Zone, die teilweise darin liegt, zählt mit diesem Anteil ihrer Bevölkerung.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>model, retail, shops, population, census, cluster, Ripley, scan, distance, where</source>
      <translation>Modell, Einzelhandel, Geschäfte, Bevölkerung, Zensus, Cluster, Ripley, Clustersuche, Entfernung, wo</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>A row for each distance: the three functions, and the bands that chance gives.</source>
      <translation>Eine Zeile je Entfernung: die drei Funktionen und die Bänder, die der Zufall ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>A row for each region, with its polygon and the main figures of both analyses.</source>
      <translation>Eine Zeile je Region, mit ihrem Polygon und den wichtigsten Kennzahlen beider Analysen.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>The likeliest circle, whether significant or not, and every further one that is.</source>
      <translation>Der wahrscheinlichste Kreis, ob signifikant oder nicht, und jeder weitere signifikante.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>The zones within the study area, with their people, their shops and the cluster that each lies in.</source>
      <translation>Die Zonen im Untersuchungsgebiet, mit ihrer Bevölkerung, ihren Geschäften und dem Cluster, in dem sie liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Zones with people</source>
      <translation>Zonen mit Bevölkerung</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Distances (m)</source>
      <translation>Entfernungen (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops or other places</source>
      <translation>Geschäfte oder andere Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Largest share of the population</source>
      <translation>Größter Anteil der Bevölkerung</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Name field of the zones</source>
      <translation>Namensfeld der Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>K, L and g by distance</source>
      <translation>K, L und g nach Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Report on distances</source>
      <translation>Bericht zu den Entfernungen</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops against people</source>
      <translation>Geschäfte und Bevölkerung</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Report on clusters</source>
      <translation>Bericht zu den Clustern</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Clusters</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Zones with their clusters</source>
      <translation>Zonen mit ihren Clustern</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Distances: p-value</source>
      <translation>Entfernungen: p-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Distances: q-value</source>
      <translation>Entfernungen: q-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Distances: verdict</source>
      <translation>Entfernungen: Testurteil</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>From distance (m)</source>
      <translation>Ab Entfernung (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>To distance (m)</source>
      <translation>Bis Entfernung (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Clearest distance (m)</source>
      <translation>Deutlichste Entfernung (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Neighbours over chance</source>
      <translation>Nachbarn/Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Radius of the likeliest cluster (m)</source>
      <translation>Radius des wahrscheinlichsten Clusters (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops in it</source>
      <translation>Geschäfte darin</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops expected in it</source>
      <translation>Darin erwartete Geschäfte</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Scan: p-value</source>
      <translation>Clustersuche: p-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Scan: q-value</source>
      <translation>Clustersuche: q-Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Scan: p-value with scatter</source>
      <translation>Clustersuche: p-Wert mit Streuung</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>People</source>
      <translation>Bevölkerung</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops</source>
      <translation>Geschäfte</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Centrality by travel time (model)</source>
      <translation>Zentralität nach Reisezeit (Modell)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Makes a distance matrix, turns it into minutes with a detour factor and two speeds, and finds each place's centrality in minutes. These are estimates that know no roads. The matrix has a row for each pair, so this suits up to about 1,000 places. If you have real travel times, give them to “Centrality and spatial variability” as its cost table.</source>
      <translation>Erstellt eine Entfernungsmatrix, rechnet sie mit einem Umwegfaktor und zwei Geschwindigkeiten in Minuten um und bestimmt die Zentralität jedes Ortes in Minuten. Das sind Schätzungen ohne Kenntnis des Straßennetzes. Die Matrix hat eine Zeile je Paar; das Modell eignet sich daher für bis zu etwa 1.000 Orte. Wenn Sie echte Reisezeiten haben, übergeben Sie sie als Kostentabelle an „Zentralität und räumliche Variabilität“.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>How many times as long as the straight line a trip is.</source>
      <translation>Wievielmal so lang wie die Luftlinie eine Fahrt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>A field with a different value for each place, such as its code.</source>
      <translation>Ein Feld mit einem eigenen Wert für jeden Ort, etwa seinem Schlüssel.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>So much of each trip is made at the local speed, and the rest at the speed on main roads.</source>
      <translation>So viel von jeder Fahrt wird mit der Geschwindigkeit im Nahbereich zurückgelegt, der Rest mit der auf Hauptstraßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>The mean speed within and near the places.</source>
      <translation>Die mittlere Geschwindigkeit in den Orten und in ihrer Nähe.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>The mean speed on the rest of the trip.</source>
      <translation>Die mittlere Geschwindigkeit auf dem Rest der Fahrt.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Which place is the quickest to reach, if long trips are faster than short ones?</source>
      <translation>Welcher Ort ist am schnellsten zu erreichen, wenn man auf langen Fahrten schneller vorankommt als auf kurzen?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>model, travel time, distance matrix, accessibility, cost, speed, centre</source>
      <translation>Modell, Reisezeit, Fahrzeit, Entfernungsmatrix, Distanzmatrix, Erreichbarkeit, Kosten, Geschwindigkeit, Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>One row, with the most central place and the mean travel time between two inhabitants.</source>
      <translation>Eine Zeile mit dem zentralsten Ort und der mittleren Reisezeit zwischen zwei Einwohnern.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Detour factor</source>
      <translation>Umwegfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Local part of a trip (km)</source>
      <translation>Strecke im Nahbereich (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Local speed (km/h)</source>
      <translation>Geschwindigkeit im Nahbereich (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Speed on main roads (km/h)</source>
      <translation>Geschwindigkeit auf Hauptstraßen (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Places with centrality in minutes</source>
      <translation>Orte mit Zentralität in Minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Summary of centrality in minutes</source>
      <translation>Zusammenfassung der Zentralität in Minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Several places have the same id. Choose an ID field that tells them apart.</source>
      <translation>Mehrere Orte haben dieselbe ID. Wählen Sie ein ID-Feld, das sie unterscheidet.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>A matrix for more than 1,500 places would fill the memory. Select fewer, or use “Centrality and spatial variability” with straight lines or a cost table.</source>
      <translation>Eine Matrix für mehr als 1.500 Orte würde den Speicher füllen. Wählen Sie weniger Orte, oder verwenden Sie „Zentralität und räumliche Variabilität“ mit Luftlinien oder einer Kostentabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/provider.py" />
      <source>The tools could not be loaded: {error}. Install the plugin again, and restart QGIS. If that does not help, please report it at {tracker}, with the details from the Log Messages panel.</source>
      <translation>Die Werkzeuge konnten nicht geladen werden: {error}. Installieren Sie die Erweiterung erneut und starten Sie QGIS neu. Wenn das nicht hilft, melden Sie den Fehler bitte unter {tracker}, mit den Angaben aus dem Bedienfeld „Protokoll“.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/__init__.py" />
      <source>Quadrats: which process fits?</source>
      <translation>Quadrate: Welcher Prozess passt?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The number of places in a cell: 0, 1, 2 and so on. The highest may be open, as in “3+”.</source>
      <translation>Die Anzahl der Orte in einer Zelle: 0, 1, 2 und so weiter. Die höchste Klasse darf offen sein, wie in „3+“.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>Frequency field</source>
      <translation>Häufigkeitsfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>If the rows are a frequency table: how many cells hold the row's count. If not set, each row is one cell.</source>
      <translation>Wenn die Zeilen eine Häufigkeitstabelle bilden: wie viele Zellen die Anzahl der Zeile enthalten. Ohne Angabe ist jede Zeile eine Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The frequencies add up to more than 5,000,000 cells. Check that the fields are right.</source>
      <translation>Die Häufigkeiten ergeben zusammen mehr als 5.000.000 Zellen. Prüfen Sie, ob die richtigen Felder gewählt sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The table has no row for empty cells. If there were any, add it: all results depend on it.</source>
      <translation>Die Tabelle hat keine Zeile für leere Zellen. Falls es welche gab, ergänzen Sie die Zeile: Alle Ergebnisse hängen davon ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The last count, {count}, is the sum of all others. If that row is a total, delete it.</source>
      <translation>Der letzte Zählwert, {count}, ist die Summe aller anderen. Falls dies eine Summenzeile ist, löschen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The last class, {count} or more, was counted as exactly {count}. The mean and the variance are therefore too low, and clustering is understated. The simulated counts are cut off in the same way.</source>
      <translation>Die letzte Klasse, {count} oder mehr, wurde als genau {count} gezählt. Mittelwert und Varianz sind daher zu niedrig, und die Klumpung wird unterschätzt. Die simulierten Zählwerte werden ebenso abgeschnitten.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>an open class must lie above all others. If there are several tables, set the group field.</source>
      <translation>Eine offene Klasse muss über allen anderen liegen. Geben Sie bei mehreren Tabellen das Gruppenfeld an.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The rows were read as a frequency table of {cells} cells, with counts from {lowest} to {highest}.</source>
      <translation>Die Zeilen wurden als Häufigkeitstabelle von {cells} Zellen gelesen, mit Zählwerten von {lowest} bis {highest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>No cell was taken to hold these counts, which have no row: {counts}.</source>
      <translation>Für diese Zählwerte fehlt eine Zeile, daher wurde angenommen, dass keine Zelle sie enthält: {counts}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>These counts have several rows, which were added up: {counts}. If there are several tables, set the group field.</source>
      <translation>Diese Zählwerte haben mehrere Zeilen, die addiert wurden: {counts}. Geben Sie bei mehreren Tabellen das Gruppenfeld an.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>cells without a value may be empty ones</source>
      <translation>Zellen ohne Wert könnten leer sein</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>the empty cells seem to be missing</source>
      <translation>die leeren Zellen scheinen zu fehlen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>Cells without a value in “{field}” were counted as empty, since no cell holds 0 and a join leaves empty cells NULL: {count}. If they were not surveyed, filter them out.</source>
      <translation>Zellen ohne Wert in „{field}“ wurden als leer gezählt, da keine Zelle 0 enthält und eine Verknüpfung bei leeren Zellen NULL hinterlässt: {count}. Wenn sie nicht erhoben wurden, filtern Sie sie heraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>No cell holds 0, but some have no value in “{field}” and were left out: {count}. If they are empty, as after a join, fill them in the field calculator with coalesce("{field}", 0). If they were not surveyed, filter them out.</source>
      <translation>Keine Zelle enthält 0, aber einige haben keinen Wert in „{field}“ und wurden ausgelassen: {count}. Wenn sie leer sind, wie oft nach einer Verknüpfung, füllen Sie sie im Feldrechner mit coalesce("{field}", 0). Wenn sie nicht erhoben wurden, filtern Sie sie heraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>No cell is empty, where a mean of {mean} would leave about {count} so. Without its empty cells any pattern looks more even than it is. If they have no row, add them with a count of 0: “Count points in polygon” on the whole grid does so.</source>
      <translation>Keine Zelle ist leer, obwohl bei einem Mittelwert von {mean} etwa {count} leere zu erwarten wären. Ohne seine leeren Zellen wirkt jedes Muster gleichmäßiger, als es ist. Wenn ihre Zeilen fehlen, ergänzen Sie sie mit der Anzahl 0; das leistet „Punkte in Polygon zählen“ auf dem ganzen Gitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>the cells differ in area</source>
      <translation>die Zellen sind unterschiedlich groß</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Counts</source>
      <translation>Zählwerte</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>A table or layer with a row for each cell, empty cells included, or a frequency table.</source>
      <translation>Eine Tabelle oder ein Layer mit einer Zeile je Zelle, einschließlich der leeren, oder eine Häufigkeitstabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>The polygons differ in area, from {smallest} to {largest}, but the test and the models assume equal cells. Unequal ones look clustered even if the places lie at random.</source>
      <translation>Die Polygone sind verschieden groß, von {smallest} bis {largest}, doch der Test und die Modelle setzen gleich große Zellen voraus. Ungleiche Zellen täuschen Klumpung vor, selbst wenn die Orte zufällig liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Filter out the cut cells, or count the places themselves with “Quadrat analysis”.</source>
      <translation>Filtern Sie die angeschnittenen Zellen heraus, oder zählen Sie die Orte selbst mit „Quadratanalyse“.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Most polygons share no side with another ({count} of {all}), so there is no Geary's c and no verdict on contagion. If they should touch, close the gaps with “Snap geometries to layer”.</source>
      <translation>Die meisten Polygone haben keine Seite mit einem anderen gemeinsam ({count} von {all}); daher entfallen Gearys c und das Testurteil zur Ansteckung. Wenn sie sich berühren sollten, schließen Sie die Lücken mit „Geometrien auf Layer einrasten“.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Polygons that share no side with another, and so have no neighbour: {count}.</source>
      <translation>Polygone, die mit keinem anderen eine Seite teilen und daher keinen Nachbarn haben: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>{count} cells</source>
      <translation>{count} Zellen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>at random over these cells</source>
      <translation>zufällig in diesen Zellen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Which location process would give these counts?</source>
      <translation>Welcher Standortprozess ergäbe diese Zählwerte?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>The tests and models of “Quadrat analysis”, for counts that you have already: a row for each cell, or a frequency table from a book. Its rows may come in any order and with gaps, and its last class may be open.</source>
      <translation>Die Tests und Modelle der „Quadratanalyse“ für Zählwerte, die Ihnen bereits vorliegen: eine Zeile je Zelle oder eine Häufigkeitstabelle aus einem Buch. Deren Zeilen dürfen beliebig geordnet sein und Lücken haben, und die letzte Klasse darf offen sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>The cells should be equally large. If they are polygons, Geary's c compares those that share a side.</source>
      <translation>Die Zellen sollten gleich groß sein. Sind es Polygone, vergleicht Gearys c die mit gemeinsamer Seite.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>frequency table, count, variance, Poisson, negative binomial, Neyman, Dacey, Geary, goodness of fit</source>
      <translation>Häufigkeitstabelle, Anzahl, Varianz, Poisson, negative Binomialverteilung, Neyman, Dacey, Geary, Anpassungsgüte</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/report.py" />
      <source>{count} cells of {size}</source>
      <translation>{count} Zellen von {size}</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/report.py" />
      <source>The cells used hold {counted} of the total of {total}.</source>
      <translation>Die verwendeten Zellen enthalten {counted} von insgesamt {total}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/report.py" />
      <source>Only the cells that were used are coloured.</source>
      <translation>Nur die verwendeten Zellen sind eingefärbt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/report.py" />
      <source>The cell sizes differ, and the results depend on them. For a fair comparison, set one cell size.</source>
      <translation>Die Zellgrößen sind verschieden, und die Ergebnisse hängen von ihnen ab. Legen Sie für einen fairen Vergleich eine gemeinsame Zellgröße fest.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Column</source>
      <translation>Spalte</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>From 0 in the west.</source>
      <translation>Ab 0 im Westen gezählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Row</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>From 0 in the south.</source>
      <translation>Ab 0 im Süden gezählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>The count in a cell.</source>
      <translation>Die Anzahl in einer Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Cover</source>
      <translation>Abdeckung</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>The share of the cell that lies in the study area.</source>
      <translation>Der Anteil der Zelle, der im Untersuchungsgebiet liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>1 if the cell was analysed.</source>
      <translation>1, wenn die Zelle ausgewertet wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Expected</source>
      <translation>Erwartet</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>The count that chance gives this cell on average.</source>
      <translation>Die Anzahl, die der Zufall dieser Zelle im Mittel gibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Quadrat analysis</source>
      <translation>Quadratanalyse</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Which location process would give this pattern?</source>
      <translation>Welcher Standortprozess ergäbe dieses Muster?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Counts the places in square cells, and tests whether the counts vary more or less than chance would make them. Seven models are then fitted, from avoiding competitors to forming clusters.</source>
      <translation>Zählt die Orte in quadratischen Zellen, den Zählquadraten, und testet, ob die Zählwerte stärker oder schwächer streuen als zufällig zu erwarten. Danach werden sieben Modelle angepasst, von der Konkurrenzmeidung bis zur Clusterbildung.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Geary's c shows whether the pattern is wider than a cell. Counts alone cannot tell attraction between places from uneven ground. The answer depends on the cell size: “Quadrat sizes” tries many.</source>
      <translation>Gearys c zeigt, ob das Muster über eine Zelle hinausreicht. Anhand der Zählwerte allein lässt sich Anziehung zwischen Orten nicht von ungleichen Standortbedingungen unterscheiden. Die Antwort hängt von der Zellgröße ab: „Zählquadratgrößen“ probiert viele aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>quadrat, grid, count, variance, Poisson, negative binomial, Neyman, Dacey, Geary, contagion, cluster</source>
      <translation>Zählquadrat, Quadratmethode, Raster, Gitter, Anzahl, Varianz, Poisson, negative Binomialverteilung, Neyman, Dacey, Geary, Ansteckung, Cluster</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>independent Poisson</source>
      <translation>Poisson, unabhängig</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>bivariate Poisson</source>
      <translation>Poisson, bivariat</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>bivariate negative binomial</source>
      <translation>Negativ-binomial, bivariat</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>independent negative binomials</source>
      <translation>Negativ-binomial, unabhängig</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>together</source>
      <translation>gemeinsam</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>apart</source>
      <translation>getrennt</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>no evidence</source>
      <translation>kein Nachweis</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>Lower is better.</source>
      <translation>Niedriger ist besser.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>One category.</source>
      <translation>Die eine Kategorie.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>The other category.</source>
      <translation>Die andere Kategorie.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>Correlation</source>
      <translation>Korrelation</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>That of their counts over the cells used.</source>
      <translation>Die Korrelation ihrer Zählwerte über die verwendeten Zellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>If shuffled</source>
      <translation>Bei Vertauschung</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>The mean correlation when the categories are shuffled among the places.</source>
      <translation>Die mittlere Korrelation, wenn die Kategorien zufällig unter den Orten vertauscht werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>How often shifting one category against the other gives so extreme a result, for this pair alone.</source>
      <translation>Wie oft das Verschieben einer Kategorie gegen die andere ein so extremes Ergebnis liefert, für dieses Paar allein.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>The same, allowing for the number of pairs. It decides the verdict.</source>
      <translation>Dasselbe unter Berücksichtigung der Anzahl der Paare. Dieser Wert entscheidet über das Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>Local correlation</source>
      <translation>Lokale Korrelation</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>That of their counts once the broad trend of each is taken out. About 0 if they lie independently.</source>
      <translation>Die Korrelation ihrer Zählwerte nach Abzug des jeweiligen großräumigen Trends. Etwa 0, wenn sie unabhängig voneinander liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>p-value of mixing</source>
      <translation>p-Wert der Durchmischung</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>From shuffling the categories among the places: are the two mixed at random over the premises? A category with clusters of its own is not, whatever the other does.</source>
      <translation>Aus dem Vertauschen der Kategorien zwischen den Orten: Sind die beiden zufällig über die Standorte gemischt? Eine Kategorie mit eigenen Clustern ist es nicht, wie auch immer die andere liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>No pair could be tested: that needs simulations, and counts that differ between cells.</source>
      <translation>Kein Paar konnte getestet werden: Dafür sind Simulationen nötig und Zählwerte, die sich zwischen den Zellen unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>“{first}” and “{second}”</source>
      <translation>„{first}“ und „{second}“</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>Categories that are confined to the same built-up patches count as together too.</source>
      <translation>Auch Kategorien, die auf dieselben bebauten Flächen beschränkt sind, gelten als gemeinsam auftretend.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>in the study area</source>
      <translation>im Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>in a study area guessed from the convex hull</source>
      <translation>in einem aus der konvexen Hülle geschätzten Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>{names} are found together {area} ({p}).</source>
      <translation>{names} treten {area} gemeinsam auf ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>{names} are found apart {area} ({p}).</source>
      <translation>{names} treten {area} getrennt auf ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>There is no evidence that {names} are found together or apart {area} ({p}).</source>
      <translation>Es ist nicht nachweisbar, dass {names} {area} gemeinsam oder getrennt auftreten ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>There is no evidence that any of the {pairs} pairs of categories is found together or apart {area} ({p} over all pairs); {names} come nearest.</source>
      <translation>Für keines der {pairs} Paare von Kategorien ist nachweisbar, dass es {area} gemeinsam oder getrennt auftritt ({p} über alle Paare); am nächsten kommen dem {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>Of {pairs} pairs of categories {area}, the test finds {together} together and {apart} apart ({p} over all pairs), most clearly {names} ({verdict}).</source>
      <translation>Von {pairs} Paaren von Kategorien {area} stuft der Test {together} als gemeinsam und {apart} als getrennt ein ({p} über alle Paare), am deutlichsten {names} ({verdict}).</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>In cells of {size}, their counts have a correlation of {all}, or {local} without their broad trends, against about 0 if each kept its own clusters but lay independently of the other.</source>
      <translation>In Zellen von {size} haben ihre Anzahlen eine Korrelation von {all}, ohne die großräumigen Trends von {local}, gegenüber etwa 0, wenn jede ihre eigenen Häufungen behielte, aber unabhängig von der anderen läge.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Parameter {number}</source>
      <translation>Parameter {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The lowest count of that category in the row's cells.</source>
      <translation>Die kleinste Anzahl dieser Kategorie in den Zellen der Zeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Up to</source>
      <translation>Bis</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The highest; NULL means “or more”.</source>
      <translation>Die größte; NULL bedeutet „oder mehr“.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Expected: {model}</source>
      <translation>Erwartet: {model}</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The cells that this model expects.</source>
      <translation>Die Anzahl der Zellen, die dieses Modell erwartet.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Joint models</source>
      <translation>Gemeinsame Modelle</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>A row for each pair and model: its parameters and how well it fits. Allow a second or two for each pair.</source>
      <translation>Eine Zeile je Paar und Modell, mit den Parametern und der Güte der Anpassung. Rechnen Sie mit ein bis zwei Sekunden je Paar.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The location process.</source>
      <translation>Der Standortprozess.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The mean count of the first category; in bi_poisson, without the shared term.</source>
      <translation>Die mittlere Anzahl der ersten Kategorie; bei bi_poisson ohne den gemeinsamen Term.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The same for the second category.</source>
      <translation>Dasselbe für die zweite Kategorie.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The shared term c of bi_poisson; k of bi_negbin; the first category's k in indep_nb.</source>
      <translation>Der gemeinsame Term c bei bi_poisson; k bei bi_negbin; das k der ersten Kategorie bei indep_nb.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The second category's k in indep_nb. The smaller a k, the more the counts vary.</source>
      <translation>Das k der zweiten Kategorie bei indep_nb. Je kleiner ein k, desto stärker streuen die Zählwerte.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Observed and expected frequencies</source>
      <translation>Beobachtete und erwartete Häufigkeiten</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>For each pair: how many cells hold each combination of counts, and how many each model expects.</source>
      <translation>Für jedes Paar: wie viele Zellen jede Kombination von Anzahlen enthalten und wie viele jedes Modell erwartet.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Observed</source>
      <translation>Beobachtet</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The cells with that count.</source>
      <translation>Die Zellen mit dieser Anzahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Independent Poisson is what two random patterns give; bivariate Poisson, places that come in pairs; the bivariate negative binomial, shared favourable ground; independent negative binomials, clusters or ground of their own. The models assume independent cells and take a shared centre for association, so they describe the counts but do not decide the verdict.</source>
      <translation>Unabhängige Poisson-Verteilungen ergeben sich aus zwei Zufallsmustern, die bivariate Poisson-Verteilung aus paarweise auftretenden Orten, die bivariate negative Binomialverteilung aus gemeinsamen Gunstlagen und unabhängige negative Binomialverteilungen aus je eigenen Clustern oder Gunstlagen. Die Modelle setzen unabhängige Zellen voraus und werten ein gemeinsames Zentrum als Assoziation; sie beschreiben daher die Zählwerte, entscheiden aber nicht über das Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Cells by their count of “{first}” (rows) and “{second}” (columns). In brackets, what “{model}” expects.</source>
      <translation>Zellen nach ihrer Anzahl von „{first}“ (Zeilen) und „{second}“ (Spalten). In Klammern die Erwartung nach „{model}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Together, the clearest first: {pairs}.</source>
      <translation>Gemeinsam, die deutlichsten zuerst: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Apart, the clearest first: {pairs}.</source>
      <translation>Getrennt, die deutlichsten zuerst: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>The pattern does not say why. Categories that are together may attract each other, or only be confined to the same streets, blocks or villages; those that are apart may avoid each other, or need different ground.</source>
      <translation>Das Muster verrät nicht die Ursache. Gemeinsam auftretende Kategorien können einander anziehen oder nur auf dieselben Straßen, Baublöcke oder Dörfer beschränkt sein; getrennte können einander meiden oder verschiedene Standortbedingungen brauchen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>A concentration that holds more than 7 in 100 places of a category, or is many cells wide, counts as its broad trend, and sharing it is no finding. Nor can a few large districts always be told from chance.</source>
      <translation>Eine Häufung, die mehr als 7 von 100 Orten einer Kategorie umfasst oder viele Zellen breit ist, gilt als deren großräumiger Trend; sie zu teilen ist kein Befund. Auch lassen sich wenige große Viertel nicht immer vom Zufall unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>The verdict follows the adjusted p-value. The p-value of mixing answers another question: whether the two are mixed at random over the premises, which no category with clusters of its own is.</source>
      <translation>Das Testurteil folgt dem korrigierten p-Wert. Der p-Wert der Durchmischung beantwortet eine andere Frage: ob die beiden zufällig über die Standorte gemischt sind, was auf keine Kategorie mit eigenen Clustern zutrifft.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Only {shown} of {all} rows are shown.</source>
      <translation>Gezeigt werden nur {shown} von {all} Zeilen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Pairs of categories</source>
      <translation>Paare von Kategorien</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Score: below 0 apart, above 0 together</source>
      <translation>Prüfwert: unter 0 getrennt, über 0 gemeinsam</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>The pair that departs most from chance, among the other places.</source>
      <translation>Das Paar, das am stärksten vom Zufall abweicht, inmitten der übrigen Orte.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Standard score</source>
      <translation>Standardwert</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Red pairs share cells more than chance would give, blue ones less. A dot marks a significant pair.</source>
      <translation>Rote Paare kommen häufiger in denselben Zellen vor als zufällig zu erwarten, blaue seltener. Ein Punkt markiert ein signifikantes Paar.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Only the 30 largest categories are shown.</source>
      <translation>Gezeigt werden nur die 30 größten Kategorien.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>For each two categories, one's counts per cell are shifted, with or without a half turn, against the other's, which keeps the clusters of both. Their agreement in the cells that overlap is measured after each one's broad trend is taken out by an adaptive Gaussian kernel of at most 1.5 cells; trends count only where they are opposed. A pair is apart only if shuffling the categories among the places agrees. Westfall and Young's min-P method, on the same shifts, allows for the number of pairs.</source>
      <translation>Für je zwei Kategorien werden die Zählwerte der einen, mit oder ohne halbe Drehung, gegen die der anderen verschoben; so bleiben die Cluster beider erhalten. Ihre Übereinstimmung in den überlappenden Zellen wird gemessen, nachdem der jeweilige großräumige Trend mit einem adaptiven Gauß-Kern von höchstens 1,5 Zellen abgezogen wurde; Trends zählen nur, wo sie gegenläufig sind. Ein Paar gilt nur dann als getrennt, wenn das Vertauschen der Kategorien zwischen den Orten dies bestätigt. Das Min-P-Verfahren von Westfall und Young berücksichtigt anhand derselben Verschiebungen die Anzahl der Paare.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>The test is approximate, and holds for one cell size. Four joint distributions are fitted by maximum likelihood and ranked by AIC. Each is tested by χ² on the joint table, against tables that are drawn from the model and fitted anew.</source>
      <translation>Der Test ist eine Näherung und gilt für eine Zellgröße. Vier gemeinsame Verteilungen werden nach Maximum-Likelihood angepasst und nach dem AIC geordnet. Jede wird mit χ² an der Kreuztabelle geprüft, im Vergleich zu Tabellen, die aus dem Modell gezogen und neu angepasst werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>too few cells or simulations to find an association</source>
      <translation>zu wenige Zellen oder Simulationen, um eine Assoziation zu finden</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>These categories have no place in the cells used: {names}.</source>
      <translation>Diese Kategorien haben keinen Ort in den verwendeten Zellen: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The categories could be shifted against each other in only {count} ways, so no p-value can reach the significance level. Choose a smaller cell size, or more simulations.</source>
      <translation>Die Kategorien ließen sich nur auf {count} Arten gegeneinander verschieben; kein p-Wert kann daher das Signifikanzniveau erreichen. Wählen Sie eine kleinere Zellgröße oder mehr Simulationen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The grid has so many cells that the test and the local correlation use cells of {size}.</source>
      <translation>Das Gitter hat so viele Zellen, dass der Test und die lokale Korrelation Zellen von {size} verwenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The number of cells used.</source>
      <translation>Die Anzahl der verwendeten Zellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Pairs</source>
      <translation>Paare</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The number of pairs of categories.</source>
      <translation>Die Anzahl der Paare von Kategorien.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Pairs together</source>
      <translation>Gemeinsame Paare</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Those that share cells more than chance would give.</source>
      <translation>Paare, die häufiger in denselben Zellen vorkommen als zufällig zu erwarten.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Pairs apart</source>
      <translation>Getrennte Paare</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Those that share cells less than chance would give.</source>
      <translation>Paare, die seltener in denselben Zellen vorkommen als zufällig zu erwarten.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>One test over all pairs: how often independent categories give so clear a pair as the clearest here.</source>
      <translation>Ein Test über alle Paare: wie oft unabhängige Kategorien ein so deutliches Paar ergeben wie das deutlichste hier.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Association between categories</source>
      <translation>Assoziation zwischen Kategorien</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Which trades are found together, and which keep apart?</source>
      <translation>Welche Branchen treten gemeinsam auf, und welche bleiben getrennt?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Counts each category in square cells, and correlates the counts of every two. The test shifts one category against the other, so two trades that merely share the town centre are not called together, nor two with clusters of their own apart.</source>
      <translation>Zählt jede Kategorie in quadratischen Zellen und korreliert die Zählwerte von je zweien. Der Test verschiebt eine Kategorie gegen die andere. So gelten zwei Branchen, die nur das Stadtzentrum teilen, nicht als gemeinsam, und zwei mit je eigenen Clustern nicht als getrennt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>quadrat, co-location, association, bivariate, correlation, trades, segregation</source>
      <translation>Zählquadrat, Standortgemeinschaft, Vergesellschaftung, Assoziation, bivariat, Korrelation, Branchen, Segregation</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The share of a cell that must lie in the study area for it to be used.</source>
      <translation>Der Anteil einer Zelle, der im Untersuchungsgebiet liegen muss, damit sie verwendet wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>A row for each pair: the correlation of their counts, its test and the best joint model.</source>
      <translation>Eine Zeile je Paar: die Korrelation der Zählwerte, ihr Test und das beste gemeinsame Modell.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Cells of {size} suit the models best: neighbours show no evidence of dependence, with a Geary's c of {c}, against 1 if the places lay {chance}.</source>
      <translation>Zellen von {size} eignen sich am besten für die Modelle: Eine Abhängigkeit zwischen Nachbarn ist nicht nachweisbar; Gearys c beträgt {c}, gegenüber 1, wenn die Orte {chance} lägen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>No size gives 20 cells whose counts differ, so none could be compared with places that lie {chance}.</source>
      <translation>Keine Größe ergibt 20 Zellen mit unterschiedlichen Zählwerten; daher ließ sich keine mit Orten vergleichen, die {chance} liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>At none of the sizes tried are there enough cells that are independent of their neighbours: Geary's c runs from {lowest} to {highest}, against 1 if the places lay {chance}.</source>
      <translation>Bei keiner der geprüften Größen gibt es genügend Zellen, die von ihren Nachbarn unabhängig sind: Gearys c reicht von {lowest} bis {highest}, gegenüber 1, wenn die Orte {chance} lägen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>The cells were counted, but without simulations they cannot be compared with places that lie {chance}.</source>
      <translation>Die Zellen wurden ausgezählt, doch ohne Simulationen lassen sie sich nicht mit Orten vergleichen, die {chance} liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>At none of the sizes tried are there enough cells that depend on their neighbours only as they would if the places lay {chance}: the adjusted Geary's c runs from {lowest} to {highest}.</source>
      <translation>Bei keiner der geprüften Größen gibt es genug Zellen, die von ihren Nachbarn nur so abhängen, wie wenn die Orte {chance} lägen: Das korrigierte Gearys c reicht von {lowest} bis {highest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>There is no evidence that cells of {size} depend on their neighbours otherwise than if the places lay {chance}: the adjusted Geary's c is {c}, against {expected} by chance.</source>
      <translation>Es gibt keinen Beleg dafür, dass Zellen von {size} anders von ihren Nachbarn abhängen, als wenn die Orte {chance} lägen: Das korrigierte Gearys c beträgt {c}, gegenüber {expected} bei Zufall.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>But the counts in single cells do differ from those that chance would give.</source>
      <translation>Die Anzahlen in den einzelnen Zellen weichen jedoch von denen ab, die der Zufall ergäbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Choosing a size by this scan is exploration, so later p-values at that size cannot be taken at face value. It also all but rules out the finding of apparent contagion, which needs neighbours that are alike.</source>
      <translation>Eine Größe mit dieser Suche zu wählen ist explorativ; spätere p-Werte bei dieser Größe sind daher nur eingeschränkt gültig. Zudem ist der Befund einer scheinbaren Ansteckung damit so gut wie ausgeschlossen, denn er setzt ähnliche Nachbarn voraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Without simulations, the scan goes by the classic p-values.</source>
      <translation>Ohne Simulationen richtet sich die Suche nach den klassischen p-Werten.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Below the band, neighbouring cells are alike: the pattern is wider than a cell.</source>
      <translation>Unterhalb des Bandes ähneln sich benachbarte Zellen: Das Muster ist großräumiger als eine Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Above the band the counts are clustered at that size, and below it they are even.</source>
      <translation>Oberhalb des Bandes sind die Zählwerte bei dieser Größe geklumpt, unterhalb gleichmäßig.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Above the band the counts stray further from the expected ones than chance would make them.</source>
      <translation>Über dem Band weichen die Anzahlen weiter von den erwarteten ab, als es der Zufall ergäbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>These sizes pass: {sizes}. The best is the one nearest to the usual size, {usual}. In very small cells there are so few places that dependence is hard to detect.</source>
      <translation>Diese Größen sind geeignet: {sizes}. Am besten ist die, die der üblichen Größe von {usual} am nächsten liegt. Sehr kleine Zellen enthalten so wenige Orte, dass Abhängigkeit schwer zu erkennen ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>No size gives 20 cells whose counts differ. Try smaller sizes.</source>
      <translation>Keine Größe ergibt 20 Zellen mit unterschiedlichen Zählwerten. Versuchen Sie kleinere Größen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>This is common. Ground that is uneven at every scale tried would give it, as in a town with a centre and outskirts, and so would wide clusters. The models can then describe the counts, but not identify a process. A smaller study area of more even ground may help.</source>
      <translation>Das kommt häufig vor. Es ergäbe sich aus Standortbedingungen, die auf jeder geprüften Maßstabsebene ungleich sind, wie in einer Stadt mit Zentrum und Rand, aber auch aus ausgedehnten Clustern. Die Modelle können die Zählwerte dann beschreiben, aber keinen Prozess bestimmen. Ein kleineres, einheitlicheres Untersuchungsgebiet kann helfen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Poisson fits at every size: there is no evidence against a random pattern at these scales.</source>
      <translation>Poisson passt bei jeder Größe: Auf diesen Maßstabsebenen gibt es keinen Nachweis gegen ein Zufallsmuster.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Poisson fits at no size, so the pattern is not random at any of these scales.</source>
      <translation>Poisson passt bei keiner Größe; das Muster ist also in keinem dieser Maßstäbe zufällig.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Poisson fits at {fitting}, but not at {others}. A random pattern must fit at all sizes, though among many one may fail by chance.</source>
      <translation>Poisson passt bei {fitting}, aber nicht bei {others}. Ein Zufallsmuster muss bei allen Größen passen, wenngleich unter vielen eine zufällig durchfallen kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>At every size, the counts vary around the expected ones as chance would make them.</source>
      <translation>Bei jeder Größe streuen die Anzahlen so um die erwarteten, wie es der Zufall ergäbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>The counts vary around the expected ones otherwise than chance would make them at {sizes}. Among many sizes, one may do so by chance. Counts alone cannot tell attraction between places from uneven ground.</source>
      <translation>Bei {sizes} streuen die Anzahlen anders um die erwarteten, als es der Zufall ergäbe. Unter vielen Größen kann das bei einer zufällig geschehen. Anzahlen allein können Anziehung zwischen den Orten nicht von ungleicher Standortgunst unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>One origin of the grid</source>
      <translation>Ein Ursprung des Gitters</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Cell size</source>
      <translation>Zellgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Each dot is one origin of the grid.</source>
      <translation>Jeder Punkt ist ein Ursprung des Rasters.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Poisson fits</source>
      <translation>Poisson passt</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Chance fits</source>
      <translation>Zufall passt</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Passes</source>
      <translation>Geeignet</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Best model</source>
      <translation>Bestes Modell</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Means over the origins, how many of them fit or pass, and the model that is most often best.</source>
      <translation>Mittelwerte über die Rasterursprünge, wie viele davon passen bzw. geeignet sind, und das Modell, das am häufigsten das beste ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Each size is tried at several origins along a cell's diagonal, with whole cells only. It passes if, at more than half of them, there are 20 cells and c does not differ significantly from 1. Poisson fits if, at more than half, the variance does not differ significantly from the mean.</source>
      <translation>Jede Größe wird mit mehreren Ursprüngen entlang der Diagonale einer Zelle geprüft, nur mit ganzen Zellen. Sie ist geeignet, wenn es bei mehr als der Hälfte davon 20 Zellen gibt und c nicht signifikant von 1 abweicht. Poisson passt, wenn die Varianz bei mehr als der Hälfte nicht signifikant vom Mittelwert abweicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Grid origins per size</source>
      <translation>Rasterursprünge je Größe</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>The grid is moved this many times, so that the result does not hang on where its lines happen to fall.</source>
      <translation>So oft wird das Raster verschoben, damit das Ergebnis nicht davon abhängt, wo seine Linien gerade verlaufen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Origin</source>
      <translation>Ursprung</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>From 0. Origin j of J lies j/J of a cell south and west of the study area's corner.</source>
      <translation>Ab 0 gezählt. Ursprung j von J liegt j/J einer Zelle südlich und westlich der Ecke des Untersuchungsgebiets.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Best cell size</source>
      <translation>Beste Zellgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Of the sizes whose cells are independent, the nearest to the usual size. Often there is none.</source>
      <translation>Von den Größen mit unabhängigen Zellen die, die der üblichen Größe am nächsten liegt. Oft gibt es keine.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Usual cell size</source>
      <translation>Übliche Zellgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>The size at which a cell holds two places on average.</source>
      <translation>Die Größe, bei der eine Zelle im Mittel zwei Orte enthält.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Sizes that pass</source>
      <translation>Geeignete Größen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>How many of the sizes give enough independent cells.</source>
      <translation>Wie viele der Größen genügend unabhängige Zellen ergeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Quadrat sizes</source>
      <translation>Zählquadratgrößen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>At what scale are the places clustered, and which cell size suits the models?</source>
      <translation>In welchem Maßstab sind die Orte geklumpt, und welche Zellgröße eignet sich für die Modelle?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Repeats the quadrat analysis for many cell sizes and grid origins. The models need cells that are independent of their neighbours, so the scan looks for a size at which Geary's c does not differ from 1.</source>
      <translation>Wiederholt die Quadratanalyse für viele Zellgrößen und Rasterursprünge. Die Modelle brauchen Zellen, die von ihren Nachbarn unabhängig sind; gesucht wird daher eine Größe, bei der Gearys c nicht von 1 abweicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>quadrat, scale, cell size, grid, modifiable areal unit, MAUP, Geary, variance</source>
      <translation>Zählquadrat, Maßstab, Zellgröße, Raster, Gitter, veränderbare Gebietseinheit, MAUP, Geary, Varianz</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>A model that spreads over more than 50,000 counts is not simulated, and has only a classic p-value.</source>
      <translation>Ein Modell, das sich über mehr als 50.000 Zählwerte erstreckt, wird nicht simuliert und hat nur einen klassischen p-Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Poisson</source>
      <translation>Poisson</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>binomial</source>
      <translation>Binomial</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>negative binomial</source>
      <translation>Negativ-binomial</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Neyman A</source>
      <translation>Neyman A</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Pólya-Aeppli</source>
      <translation>Pólya-Aeppli</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Dacey</source>
      <translation>Dacey</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Dacey negative binomial</source>
      <translation>Dacey negativ-binomial</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>moderate</source>
      <translation>mäßig</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>weak</source>
      <translation>schwach</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>rejected</source>
      <translation>verworfen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>“true”: within cells</source>
      <translation>„echt“: innerhalb der Zellen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>“apparent”: across cells</source>
      <translation>„scheinbar“: über Zellen hinweg</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The side of a cell.</source>
      <translation>Die Seitenlänge einer Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Mean count</source>
      <translation>Mittlere Anzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The average count in those cells.</source>
      <translation>Die durchschnittliche Anzahl in diesen Zellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Variance/mean</source>
      <translation>Varianz/Mittelwert</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>0 if all cells hold the same count, about 1 if the places lie at random, more if they are clustered.</source>
      <translation>0, wenn alle Zellen dieselbe Anzahl enthalten; etwa 1, wenn die Orte zufällig liegen; mehr, wenn sie geklumpt sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Spread, adjusted</source>
      <translation>Streuung, korrigiert</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>How far the counts stray from those that chance expects, over the same in random patterns: 1 if random.</source>
      <translation>Wie weit die Anzahlen von den bei Zufall erwarteten abweichen, geteilt durch denselben Wert in Zufallsmustern: 1 bei Zufall.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Geary's c, adjusted</source>
      <translation>Gearys c, korrigiert</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Where chance is not even: the c of the departures from the expected counts. The p-value of c is then its own.</source>
      <translation>Wo der Zufall nicht gleichmäßig ist: das c der Abweichungen von den erwarteten Anzahlen. Der p-Wert von c gilt dann für dieses.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Geary's c</source>
      <translation>Gearys c</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Below 1 if cells that share a side hold like counts, about 1 if they are independent.</source>
      <translation>Unter 1, wenn Zellen mit gemeinsamer Seite ähnliche Zählwerte haben; etwa 1, wenn sie unabhängig sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>z of c</source>
      <translation>z-Wert von c</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>(1 − c) in standard deviations: positive if neighbours are alike.</source>
      <translation>(1 − c) in Standardabweichungen: positiv, wenn sich Nachbarn ähneln.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>p-value of c</source>
      <translation>p-Wert von c</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>How often shuffling the counts among the cells gives so extreme a c, on either side.</source>
      <translation>Wie oft zufälliges Vertauschen der Zählwerte unter den Zellen ein so extremes c ergibt, nach oben oder unten.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The model with the lowest AIC.</source>
      <translation>Das Modell mit dem niedrigsten AIC.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Variance</source>
      <translation>Varianz</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>That of the counts, with divisor N − 1.</source>
      <translation>Die Varianz der Zählwerte, mit dem Nenner N − 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Contagion</source>
      <translation>Ansteckung</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>For clustered counts: apparent if neighbouring cells are alike, else true. These are the literature's names: counts alone cannot tell attraction between places from uneven ground.</source>
      <translation>Bei geklumpten Zählwerten: scheinbar, wenn benachbarte Zellen einander ähneln, sonst echt. Dies sind die Bezeichnungen der Literatur: Anhand der Zählwerte allein lässt sich Anziehung zwischen Orten nicht von ungleichen Standortbedingungen unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Among the best</source>
      <translation>Unter den besten</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>1 for the model with the lowest AIC, and for those within 2 of it.</source>
      <translation>1 für das Modell mit dem kleinsten AIC und für alle, die höchstens 2 darüber liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>m of poisson; n of binomial; k of negbin, neyman_a and polya; p of dacey; S of dacey_nb.</source>
      <translation>m bei poisson; n bei binomial; k bei negbin, neyman_a und polya; p bei dacey; S bei dacey_nb.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>p of binomial; u of negbin; w of neyman_a; q of polya; γ of dacey; l of dacey_nb.</source>
      <translation>p bei binomial; u bei negbin; w bei neyman_a; q bei polya; γ bei dacey; l bei dacey_nb.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>v of dacey_nb.</source>
      <translation>v bei dacey_nb.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Log-likelihood</source>
      <translation>Log-Likelihood</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>At its maximum, whichever the estimator.</source>
      <translation>In ihrem Maximum, unabhängig vom Schätzverfahren.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Akaike's criterion, which weighs fit against the number of parameters. Lower is better.</source>
      <translation>Akaikes Kriterium, das die Anpassung gegen die Zahl der Parameter abwägt. Niedriger ist besser.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The misfit of the expected frequencies, over classes pooled until each expects a cell.</source>
      <translation>Die Abweichung von den erwarteten Häufigkeiten, über Klassen, die zusammengefasst werden, bis in jeder eine Zelle zu erwarten ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Classes − parameters − 1.</source>
      <translation>Klassen − Parameter − 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>How often counts drawn from the model itself fit it as badly. A small value rejects the model.</source>
      <translation>Wie oft Zählwerte, die aus dem Modell selbst gezogen werden, ebenso schlecht zu ihm passen. Ein kleiner Wert verwirft das Modell.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Fit</source>
      <translation>Anpassung</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>By the p-value: good above 0.5, moderate from 0.2, weak from 0.05, else rejected.</source>
      <translation>Nach dem p-Wert: gut über 0,5, mäßig ab 0,2, schwach ab 0,05, sonst verworfen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>NULL without a degree of freedom.</source>
      <translation>NULL, wenn kein Freiheitsgrad bleibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>“ok”, or why the model does not apply.</source>
      <translation>„ok“ oder der Grund, warum das Modell nicht anwendbar ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The highest count in the row. Counts of 10,000 and more make rows span several; NULL means “or more”.</source>
      <translation>Die höchste Anzahl der Zeile. Bei Zählwerten ab 10.000 umfassen die Zeilen mehrere Werte; NULL bedeutet „oder mehr“.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>How many cells hold each count, and how many each model expects.</source>
      <translation>Wie viele Zellen die jeweilige Anzahl enthalten und wie viele jedes Modell erwartet.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Where chance is uneven or rounded, each count is compared with its own expectation, by Pearson's χ² per cell with no variance below a quarter of the mean. Geary's c is then tested on the residuals, and both against simulated patterns. Counts alone still cannot tell attraction between places from ground that is uneven in other ways.</source>
      <translation>Wo der Zufall ungleichmäßig oder gerundet ist, wird jede Anzahl mit ihrer eigenen Erwartung verglichen, durch Pearsons χ² je Zelle, wobei keine Varianz unter einem Viertel des Mittels liegt. Gearys c wird dann an den Residuen getestet, und beide gegen simulierte Muster. Anzahlen allein können Anziehung zwischen den Orten weiterhin nicht von anderweitig ungleicher Standortgunst unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>The ratio of the variance of the counts to their mean is compared with that of the same total spread at random over the same cells. Geary's c compares cells that share a side, and is tested by shuffling the counts among the cells. All results hold for one cell size only.</source>
      <translation>Das Verhältnis der Varianz der Zählwerte zu ihrem Mittelwert wird mit dem verglichen, das sich bei zufälliger Verteilung derselben Summe auf dieselben Zellen ergibt. Gearys c vergleicht Zellen mit gemeinsamer Seite und wird durch zufälliges Vertauschen der Zählwerte unter den Zellen getestet. Alle Ergebnisse gelten nur für eine Zellgröße.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Seven location processes are fitted to the frequencies of the counts, and ranked by AIC at their maximum likelihood. Each is tested by χ² over pooled classes, against tables that are drawn from the model and then fitted and pooled anew. The models assume equal, independent cells. One distribution can come from different processes, so a good fit makes a process plausible but does not prove it.</source>
      <translation>Sieben Standortprozesse werden an die Häufigkeiten der Zählwerte angepasst und nach dem AIC im Maximum ihrer Likelihood geordnet. Jeder wird mit χ² über zusammengefasste Klassen getestet, im Vergleich mit Tabellen, die aus dem Modell gezogen und dann neu angepasst und zusammengefasst werden. Die Modelle setzen gleich große, unabhängige Zellen voraus. Dieselbe Verteilung kann aus verschiedenen Prozessen entstehen; eine gute Anpassung macht einen Prozess also plausibel, beweist ihn aber nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>The counts</source>
      <translation>Die Zählwerte</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>χ² per cell</source>
      <translation>χ² je Zelle</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Clustering gives more empty and more crowded cells than Poisson; even spacing gives fewer of both.</source>
      <translation>Klumpung ergibt mehr leere und mehr dicht besetzte Zellen als Poisson; gleichmäßige Abstände ergeben von beiden weniger.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Left of the dashed line, neighbouring cells are alike: the pattern is wider than a cell.</source>
      <translation>Links der gestrichelten Linie ähneln sich benachbarte Zellen: Das Muster ist großräumiger als eine Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>How far each model's AIC is above the lowest. Up to 2 is about as good; over 10 is far worse.</source>
      <translation>Wie weit das AIC jedes Modells über dem niedrigsten liegt. Bis 2 ist es etwa gleich gut, über 10 weit schlechter.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Region or group</source>
      <translation>Region oder Gruppe</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The {cells} were counted, but without simulations there is no verdict.</source>
      <translation>Die {cells} wurden ausgezählt, doch ohne Simulationen gibt es kein Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>their variance is {ratio} times the mean, against {expected} if the places lay {chance}</source>
      <translation>Ihre Varianz beträgt das {ratio}-Fache des Mittelwerts, gegenüber {expected}, wenn die Orte {chance} lägen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>their variance around each cell's expected count is {ratio} times what it would be if the places lay {chance}</source>
      <translation>ihre Varianz um die erwartete Anzahl jeder Zelle ist {ratio}-mal so groß, wie wenn die Orte {chance} lägen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Without simulations there is no verdict on the counts in the {cells}: {effect}.</source>
      <translation>Ohne Simulationen gibt es kein Testurteil zu den Zählwerten in den {cells}: {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts in the {cells} are more clustered than chance would give ({p}): {effect}; counts alone cannot tell attraction between places from uneven ground.</source>
      <translation>Die Zählwerte in den {cells} sind stärker geklumpt, als der Zufall erwarten ließe ({p}): {effect}; anhand der Zählwerte allein lässt sich Anziehung zwischen Orten nicht von ungleichen Standortbedingungen unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts in the {cells} are more even than chance would give ({p}): {effect}.</source>
      <translation>Die Zählwerte in den {cells} sind gleichmäßiger, als der Zufall erwarten ließe ({p}): {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts in the {cells} show no evidence of a pattern within cells ({p}): {effect}; but neighbouring cells are alike (Geary's c = {c}), which points to a pattern wider than a cell.</source>
      <translation>Die Zählwerte in den {cells} liefern keinen Nachweis für ein Muster innerhalb der Zellen ({p}): {effect}; benachbarte Zellen ähneln einander jedoch (Gearys c = {c}), was auf ein Muster hindeutet, das über eine Zelle hinausreicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts in the {cells} show no evidence against a random pattern ({p}): {effect}.</source>
      <translation>Die Zählwerte in den {cells} liefern keinen Nachweis gegen ein Zufallsmuster ({p}): {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The count models describe the counts as they are. What chance was told to follow may explain their form.</source>
      <translation>Die Modelle für Zählwerte beschreiben die Anzahlen, wie sie sind. Ihre Form kann sich aus dem erklären, dem der Zufall folgen sollte.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The best model is “{model}”.</source>
      <translation>Das beste Modell ist „{model}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>It stands for the following process, though others can give the same counts.</source>
      <translation>Es steht für den folgenden Prozess, doch auch andere können dieselben Zählwerte ergeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts cannot tell it from these, whose AIC is within 2 of it: {models}.</source>
      <translation>Die Zählwerte unterscheiden das Modell nicht von diesen, deren AIC höchstens um 2 abweicht: {models}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Since the variance is within the range of chance, read this model with caution.</source>
      <translation>Da die Varianz im Zufallsbereich liegt, ist dieses Modell mit Vorsicht zu deuten.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The model has no fit by moments, so these values are by maximum likelihood. Choose that to test its fit.</source>
      <translation>Die Momentenmethode liefert keine Anpassung; diese Werte beruhen daher auf Maximum-Likelihood. Wählen Sie dieses Verfahren, um die Anpassung zu testen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The model fits the frequencies well.</source>
      <translation>Das Modell passt gut zu den Häufigkeiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The model fits the frequencies moderately well.</source>
      <translation>Das Modell passt mäßig gut zu den Häufigkeiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The model fits the frequencies only weakly.</source>
      <translation>Das Modell passt nur schwach zu den Häufigkeiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The fit test rejects even this model: do not rely on this reading.</source>
      <translation>Der Anpassungstest verwirft selbst dieses Modell: Verlassen Sie sich nicht auf diese Deutung.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>There are too few classes to test the model's fit.</source>
      <translation>Es gibt zu wenige Klassen, um die Anpassung des Modells zu testen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Neighbouring cells are alike, which the literature calls apparent contagion. Districts that are more favourable than others would give this, and so would clusters wider than a cell. The models assume independent cells, so their fit is only a guide; “Quadrat sizes” shows other scales.</source>
      <translation>Benachbarte Zellen ähneln einander; die Literatur nennt das scheinbare Ansteckung. Dazu führen Viertel, die günstiger sind als andere, aber auch Cluster, die über eine Zelle hinausreichen. Die Modelle setzen unabhängige Zellen voraus, ihre Anpassung ist also nur ein Anhaltspunkt; „Zählquadratgrößen“ zeigt andere Maßstabsebenen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>There is no evidence that neighbouring cells are alike, which the literature calls true contagion. Places that attract each other within a cell would give this, but so would favourable spots that small, such as villages or shopping streets.</source>
      <translation>Eine Ähnlichkeit benachbarter Zellen ist nicht nachweisbar; in diesem Fall spricht die Literatur von echter Ansteckung. Dazu führen Orte, die einander innerhalb einer Zelle anziehen, aber auch ebenso kleine Gunstlagen wie Dörfer oder Einkaufsstraßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Neighbouring cells are not independent, as the models assume, so their fit is only a guide.</source>
      <translation>Anders als die Modelle voraussetzen, sind benachbarte Zellen nicht unabhängig; die Anpassung ist daher nur ein Anhaltspunkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Places settle without regard to each other, {mean} to a cell on average.</source>
      <translation>Die Orte entstehen unabhängig voneinander, im Mittel {mean} je Zelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Places avoid their competitors: it is as if a cell had room for {sites}, and {share} of all sites were taken.</source>
      <translation>Die Orte meiden ihre Konkurrenten: Es ist, als böte eine Zelle Platz für {sites} und als wären {share} aller Standorte besetzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Either places form clusters, mostly small and a few large, with {clusters} clusters to a cell and {size} places to a cluster on average. Or they settle independently on ground whose appeal varies from cell to cell, with a standard deviation of {spread} of its mean.</source>
      <translation>Entweder bilden die Orte Cluster, meist kleine und wenige große, mit im Mittel {clusters} Clustern je Zelle und {size} Orten je Cluster. Oder sie entstehen unabhängig voneinander bei einer Standortgunst, die von Zelle zu Zelle schwankt, mit einer Standardabweichung von {spread} ihres Mittelwerts.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Either places form clusters of similar size, with {clusters} clusters to a cell and {size} places to a cluster on average. Or attractions such as crossroads lie at random, and each draws such a cluster.</source>
      <translation>Entweder bilden die Orte Cluster ähnlicher Größe, mit im Mittel {clusters} Clustern je Zelle und {size} Orten je Cluster. Oder Anziehungspunkte wie Kreuzungen liegen zufällig, und um jeden bildet sich ein solches Cluster.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Places form clusters, {clusters} to a cell on average. Whatever its size, a cluster gains one more place with a chance of {chance}, which makes {size} places to a cluster.</source>
      <translation>Die Orte bilden Cluster, im Mittel {clusters} je Zelle. Unabhängig von seiner Größe gewinnt ein Cluster mit einer Wahrscheinlichkeit von {chance} einen weiteren Ort hinzu; das ergibt {size} Orte je Cluster.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Some places are spread evenly, one each in {share} of the cells, as if every neighbourhood needed its own. The rest, {rest} to a cell, lie at random.</source>
      <translation>Ein Teil der Orte ist gleichmäßig verteilt, je einer in {share} der Zellen, als bräuchte jede Gegend ihren eigenen. Die übrigen, {rest} je Zelle, liegen zufällig.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Some places are spread evenly, one each in {share} of the cells, as if every neighbourhood needed its own. The rest, {rest} to a cell, gather on ground whose appeal varies, with a standard deviation of {spread} of its mean.</source>
      <translation>Ein Teil der Orte ist gleichmäßig verteilt, je einer in {share} der Zellen, als bräuchte jede Gegend ihren eigenen. Die übrigen, {rest} je Zelle, folgen einer Standortgunst, die mit einer Standardabweichung von {spread} ihres Mittelwerts schwankt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/model_listing.py" />
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/model_listing.py" />
      <source>df</source>
      <translation>FG</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/model_listing.py" />
      <source>The lowest AIC is best, and * marks the models within 2 of it, which the counts cannot tell apart. A small p-value rejects a model. A χ² in brackets has no degree of freedom, and its fit gets no grade.</source>
      <translation>Das kleinste AIC ist das beste; * kennzeichnet die Modelle, die höchstens 2 darüber liegen und sich anhand der Zählwerte nicht unterscheiden lassen. Ein kleiner p-Wert verwirft ein Modell. Ein χ² in Klammern hat keinen Freiheitsgrad, und seine Anpassung wird nicht bewertet.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>The side of a square cell, in metres whatever the CRS. If not set: √(2 · area / places), at which a cell holds two places on average. Set it, and a study area, to compare groups on one grid.</source>
      <translation>Die Seitenlänge eines Zählquadrats, unabhängig vom KBS in Metern. Ohne Angabe: √(2 · Fläche / Orte), sodass eine Zelle im Mittel zwei Orte enthält. Geben Sie sie und ein Untersuchungsgebiet an, um Gruppen auf demselben Raster zu vergleichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>Least cover of a cell</source>
      <translation>Mindestabdeckung einer Zelle</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>The share of a cell that must lie in the study area for it to be used. Less than 1 keeps more places, but with cells under 95% covered only the Monte Carlo test is made.</source>
      <translation>Der Anteil einer Zelle, der im Untersuchungsgebiet liegen muss, damit sie verwendet wird. Unter 1 bleiben mehr Orte erhalten, doch bei Zellen mit weniger als 95 % Abdeckung wird nur der Monte-Carlo-Test durchgeführt.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>For half a cell, enter 0.5.</source>
      <translation>Geben Sie für eine halbe Zelle 0,5 ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>How many events each place stands for, such as the workshops at one address. The test treats each event as having chosen its site independently; where chance is uneven or rounded, it moves whole places. If not set, each place counts once.</source>
      <translation>Für wie viele Ereignisse jeder Ort steht, etwa die Werkstätten an einer Adresse. Der Test nimmt an, dass jedes Ereignis seinen Standort unabhängig gewählt hat; wo der Zufall ungleichmäßig oder gerundet ist, versetzt er ganze Orte. Ohne Angabe zählt jeder Ort einmal.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>Category field</source>
      <translation>Kategoriefeld</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>The kind of each place, such as its trade. There may be up to 100 kinds.</source>
      <translation>Die Art jedes Ortes, etwa seine Branche. Bis zu 100 Arten sind möglich.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>Estimator</source>
      <translation>Schätzverfahren</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>How the models' parameters are found. Moments match the older literature; maximum likelihood is more precise and slower. The best model is the same with both.</source>
      <translation>Wie die Parameter der Modelle bestimmt werden. Die Momentenmethode entspricht der älteren Literatur; Maximum-Likelihood ist genauer und langsamer. Das beste Modell ist bei beiden dasselbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/arguments.py" />
      <source>“{setting}”: the layer “{layer}” cannot be opened.</source>
      <translation>„{setting}“: Der Layer „{layer}“ kann nicht geöffnet werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/arguments.py" />
      <source>“{layer}” is not a raster file. Download its data, or export it as a GeoTIFF of raw data.</source>
      <translation>„{layer}“ ist keine Rasterdatei. Laden Sie die Daten herunter, oder exportieren Sie sie als GeoTIFF mit Rohdaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/arguments.py" />
      <source>Check the path, and save the table as CSV in UTF-8.</source>
      <translation>Prüfen Sie den Pfad, und speichern Sie die Tabelle als CSV in UTF-8.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/base.py" />
      <source>Chance can follow only polygons or points, and “{layer}” has neither.</source>
      <translation>Der Zufall kann nur Polygonen oder Punkten folgen, und „{layer}“ enthält keines von beiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/base.py" />
      <source>“{layer}” has no feature with a usable geometry.</source>
      <translation>„{layer}“ hat kein Objekt mit brauchbarer Geometrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/base.py" />
      <source>Features of “{layer}” were skipped, having no valid geometry: {ids}.</source>
      <translation>Objekte von „{layer}“ wurden übersprungen, da sie keine gültige Geometrie haben: {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/base.py" />
      <source>Features of “{layer}” without a value in “{field}”, where chance puts no place: {count}.</source>
      <translation>Objekte von „{layer}“ ohne Wert in „{field}“, auf die der Zufall keinen Ort setzt: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/crs.py" />
      <source>a custom CRS</source>
      <translation>benutzerdefiniertes KBS</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/crs.py" />
      <source>{crs} has degrees on {planet}, but the tools can only measure degrees on the Earth. Run “Reproject layer” with an equal-area CRS of {planet}.</source>
      <translation>{crs} hat Gradangaben auf dem Himmelskörper {planet}, doch die Werkzeuge können in Grad nur auf der Erde messen. Führen Sie „Layer reprojizieren“ mit einem flächentreuen KBS für {planet} aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/crs.py" />
      <source>QGIS cannot bring “{layer}” into the CRS of the places. Give both layers the same CRS.</source>
      <translation>QGIS kann „{layer}“ nicht in das KBS der Orte überführen. Geben Sie beiden Layern dasselbe KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/encodings.py" />
      <source>“{file}” is not in UTF-8 and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation>„{file}“ ist nicht in UTF-8 kodiert und wurde als {encoding} gelesen. Falls Namen falsch aussehen, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/geometries.py" />
      <source>Feature {id} of “{layer}” has an invalid geometry. Run “Fix geometries” on the layer, or change “Invalid features filtering” in the Processing options.</source>
      <translation>Objekt {id} von „{layer}“ hat eine ungültige Geometrie. Wenden Sie „Geometrien reparieren“ auf den Layer an, oder ändern Sie „Filterung ungültiger Objekte“ in den Optionen der Verarbeitung.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/geometries.py" />
      <source>Invalid polygons in “{layer}” were repaired for the analysis.</source>
      <translation>Ungültige Polygone in „{layer}“ wurden für die Analyse repariert.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/geopackage.py" />
      <source>“{file}” cannot be read in full. Export the table to a new file.</source>
      <translation>„{file}“ kann nicht vollständig gelesen werden. Exportieren Sie die Tabelle in eine neue Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>the first row may be a header</source>
      <translation>die erste Zeile könnte eine Kopfzeile sein</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>“{file}” starts with a title. Its header is taken to be “{row}”.</source>
      <translation>„{file}“ beginnt mit einem Titel. Als Kopfzeile gilt „{row}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>The first row of “{file}” was taken as its header: “{row}”.</source>
      <translation>Die erste Zeile von „{file}“ wurde als Kopfzeile gelesen: „{row}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>The first row of “{file}” was read as data, but may be a header of years: “{row}”. Give the table a header whose names start with a letter, such as pop_2020.</source>
      <translation>Die erste Zeile von „{file}“ wurde als Daten gelesen, könnte aber eine Kopfzeile mit Jahreszahlen sein: „{row}“. Geben Sie der Tabelle eine Kopfzeile, deren Namen mit einem Buchstaben beginnen, etwa pop_2020.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>The row under the header of “{file}” was skipped as one of units: “{row}”.</source>
      <translation>Die Zeile unter der Kopfzeile von „{file}“ wurde als Zeile mit Einheiten übersprungen: „{row}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>features of several points count as one place each</source>
      <translation>Objekte aus mehreren Punkten zählen als je ein Ort</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>invalid geometry</source>
      <translation>ungültige Geometrie</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>“{layer}” has no geometry. Make it a layer with “Create points layer from table”.</source>
      <translation>„{layer}“ hat keine Geometrie. Machen Sie daraus mit „Punktlayer aus Tabelle erzeugen“ einen Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>Features that hold several points, and count as one place at their middle: {count}. If each point is a place, tick “{setting}” under the advanced parameters.</source>
      <translation>Objekte, die mehrere Punkte enthalten und als ein Ort in deren Mitte zählen: {count}. Wenn jeder Punkt ein Ort ist, aktivieren Sie „{setting}“ unter den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>Each point of a multipoint has the whole “{field}” of its feature. If that is their total, divide it by num_geometries($geometry) in the field calculator.</source>
      <translation>Jeder Punkt eines Multipunkts erhält den ganzen Wert „{field}“ seines Objekts. Wenn dies ihre Summe ist, teilen Sie ihn im Feldrechner durch num_geometries($geometry).</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>Several features of “{layer}” have the same id. To tell them apart in the results, set the ID field.</source>
      <translation>Mehrere Objekte von „{layer}“ haben dieselbe ID. Setzen Sie das ID-Feld, um sie in den Ergebnissen zu unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>The points have “{latitude}” for x and “{longitude}” for y. Add the table again with the two the other way round, or run “Swap X and Y coordinates”.</source>
      <translation>Die Punkte haben „{latitude}“ als x und „{longitude}“ als y. Fügen Sie die Tabelle mit umgekehrter Zuordnung erneut hinzu, oder führen Sie „X- und Y-Koordinaten vertauschen“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/layer.py" />
      <source>“{layer}” has no field “{field}”. Choose one of: {fields}.</source>
      <translation>„{layer}“ hat kein Feld „{field}“. Wählen Sie eines von diesen: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>“{setting}” needs lines, and “{layer}” has none.</source>
      <translation>„{setting}“ braucht Linien, und „{layer}“ hat keine.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>“{layer}” has over {limit} segments, which is the limit. Clip it to the area that routes can pass through, or filter out the smallest roads.</source>
      <translation>„{layer}“ hat mehr als {limit} Segmente; das ist die Obergrenze. Schneiden Sie den Layer auf das Gebiet zu, durch das Routen führen können, oder filtern Sie die kleinsten Straßen heraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/places.py" />
      <source>“{layer}” has {count} features; the limit is {limit}. Split it by region, or take a random sample.</source>
      <translation>„{layer}“ hat {count} Objekte; die Obergrenze ist {limit}. Teilen Sie den Layer nach Regionen auf, oder ziehen Sie eine Zufallsstichprobe.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>a code for missing values seems to count as people</source>
      <translation>ein Code für fehlende Werte scheint als Einwohner zu zählen</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>Cells of “{layer}” with a negative value count as NoData: {count}.</source>
      <translation>Zellen von „{layer}“ mit negativem Wert gelten als Leerwert: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>No centre has a usable position. Check the layer, its filter and its CRS.</source>
      <translation>Kein Zentrum hat eine brauchbare Lage. Prüfen Sie den Layer, seinen Filter und sein KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>“{layer}” lies elsewhere. Check that the layers overlap and have the right CRS.</source>
      <translation>„{layer}“ liegt woanders. Prüfen Sie, ob sich die Layer überlappen und das richtige KBS haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>{count} cells of “{layer}” would have to be read; the limit is {limit}. Give a smaller study area, or take a coarser raster.</source>
      <translation>{count} Zellen von „{layer}“ müssten gelesen werden; die Grenze liegt bei {limit}. Geben Sie ein kleineres Untersuchungsgebiet an, oder nehmen Sie ein gröberes Raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>{count} cells of “{layer}” have the value {value}, and none has more. If it stands for NoData, enter it in the layer's properties, under Transparency, as an additional NoData value.</source>
      <translation>{count} Zellen von „{layer}“ haben den Wert {value}, und keine hat mehr. Steht er für fehlende Daten, tragen Sie ihn in den Layereigenschaften unter Transparenz als zusätzlichen Leerwert ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasterfile.py" />
      <source>“{layer}” has no band {band}. Choose one from 1 to {count}.</source>
      <translation>„{layer}“ hat keinen Kanal {band}. Wählen Sie einen von 1 bis {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasterfile.py" />
      <source>“{layer}” is rotated, or has no position on the map. Georeference it, or run “Warp (reproject)” with the resampling method “Sum”.</source>
      <translation>„{layer}“ ist gedreht oder hat keine Lage auf der Karte. Georeferenzieren Sie es, oder führen Sie „Transformieren (Reprojizieren)“ mit der Abtastmethode „Summe“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasterfile.py" />
      <source>“{layer}” cannot be read. The file may be damaged, or a tile of it missing: {reason}</source>
      <translation>„{layer}“ lässt sich nicht lesen. Die Datei ist vielleicht beschädigt, oder eine Kachel fehlt: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasterframes.py" />
      <source>The study area cannot be brought into the CRS of “{layer}”. Check both layers' CRS.</source>
      <translation>Das Untersuchungsgebiet lässt sich nicht in das KBS von „{layer}“ bringen. Prüfen Sie das KBS beider Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/regions.py" />
      <source>The study area “{layer}” has no valid polygon.</source>
      <translation>Das Untersuchungsgebiet „{layer}“ enthält kein gültiges Polygon.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/regions.py" />
      <source>Features of the study area were skipped, having no valid polygon: {ids}.</source>
      <translation>Objekte des Untersuchungsgebiets ohne gültiges Polygon wurden übersprungen: {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/regions.py" />
      <source>Gaps of less than {width} within the study area were closed.</source>
      <translation>Lücken von weniger als {width} im Untersuchungsgebiet wurden geschlossen.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/regions.py" />
      <source>The polygons of the study area cannot be merged. Run “Dissolve” on them first.</source>
      <translation>Die Polygone des Untersuchungsgebiets lassen sich nicht vereinigen. Wenden Sie zuerst „Auflösen“ auf sie an.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>“{setting}” is needed. Give it a value.</source>
      <translation>„{setting}“ wird benötigt. Geben Sie einen Wert an.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>a whole number</source>
      <translation>eine ganze Zahl</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>a number</source>
      <translation>eine Zahl</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>at most {limit}</source>
      <translation>höchstens {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>more than {limit}</source>
      <translation>größer als {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>at least {limit}</source>
      <translation>mindestens {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>“{setting}” must be {expected}, not {value}.</source>
      <translation>„{setting}“ muss {expected} sein, nicht {value}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/several.py" />
      <source>“{layer}” has no rows. Check its filter, or run that part again.</source>
      <translation>„{layer}“ hat keine Zeilen. Prüfen Sie den Filter oder berechnen Sie diesen Teil neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/snapshot.py" />
      <source>“{layer}” has no CRS, so its coordinates count as metres.</source>
      <translation>„{layer}“ hat kein KBS; die Koordinaten gelten daher als Meter.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/snapshot.py" />
      <source>The CRS cannot be related to the Earth, so its coordinates are used as they are.</source>
      <translation>Das KBS lässt sich nicht auf die Erde beziehen; seine Koordinaten werden daher unverändert verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/snapshot.py" />
      <source>“{layer}” has no CRS, so it is taken to have that of the places.</source>
      <translation>„{layer}“ hat kein KBS; daher wird das der Orte angenommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/sources.py" />
      <source>“{layer}” was changed while it was being read. Run the tool again.</source>
      <translation>„{layer}“ wurde während des Einlesens geändert. Führen Sie das Werkzeug erneut aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/sources.py" />
      <source>“{layer}” cannot be copied.</source>
      <translation>„{layer}“ kann nicht kopiert werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>Line {line} of “{file}” cannot be read: {error}</source>
      <translation>Zeile {line} von „{file}“ kann nicht gelesen werden: {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>A row of “{file}” has more cells than the header: “{row}”. If the separator is also part of a value, such as a decimal comma, put that value in quotes.</source>
      <translation>Eine Zeile von „{file}“ hat mehr Zellen als die Kopfzeile: „{row}“. Kommt das Trennzeichen auch in einem Wert vor, etwa als Dezimalkomma, setzen Sie diesen Wert in Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>The line “sep=” at the top of “{file}” was skipped.</source>
      <translation>Die Zeile „sep=“ am Anfang von „{file}“ wurde übersprungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>QGIS lists “sep=” in place of the columns of “{file}”. Delete its first line.</source>
      <translation>QGIS zeigt „sep=“ anstelle der Spalten von „{file}“ an. Löschen Sie die erste Zeile der Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>“{file}” has several columns called {names}. Rename them.</source>
      <translation>„{file}“ hat mehrere Spalten namens {names}. Benennen Sie sie um.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/totals.py" />
      <source>The row “{row}” of “{file}” was skipped as one of totals.</source>
      <translation>Die Zeile „{row}“ von „{file}“ wurde als Summenzeile übersprungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/totals.py" />
      <source>The row “{row}” of “{file}” is not the sum of those above it, and was read as data. If it is a total, delete it.</source>
      <translation>Die Zeile „{row}“ von „{file}“ ist nicht die Summe der Zeilen darüber und wurde als Daten gelesen. Wenn sie eine Summe ist, löschen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>The shading shows where chance puts places.</source>
      <translation>Die Tönung zeigt, wohin der Zufall Orte setzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Grey dots are the possible sites.</source>
      <translation>Graue Punkte sind die möglichen Standorte.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Grey dots are the places of all groups.</source>
      <translation>Graue Punkte sind die Orte aller Gruppen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>As many places, if they lay {chance}.</source>
      <translation>Ebenso viele Orte, wenn sie {chance} lägen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>The places, and where chance could put them</source>
      <translation>Die Orte, und wohin der Zufall sie setzen könnte</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>One simulated pattern</source>
      <translation>Ein simuliertes Muster</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Possible sites</source>
      <translation>Mögliche Standorte</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>All groups</source>
      <translation>Alle Gruppen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Simulated places</source>
      <translation>Simulierte Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Surface</source>
      <translation>Oberfläche</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Count per km²</source>
      <translation>Anzahl je km²</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>In a random pattern, points are placed independently and uniformly in the study area.</source>
      <translation>In einem Zufallsmuster werden die Punkte unabhängig und gleichverteilt in das Untersuchungsgebiet gesetzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>In a random pattern, points are placed independently on the connected roads, within any study area, and equally likely on every metre.</source>
      <translation>In einem Zufallsmuster werden die Punkte unabhängig auf die verbundenen Straßen gesetzt, gegebenenfalls innerhalb des Untersuchungsgebiets, und auf jedem Meter gleich wahrscheinlich.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>In a random pattern, points are placed independently: a zone or cell is picked in proportion to its count within the study area, or without counts to its area, and then a uniform point in it.</source>
      <translation>In einem Zufallsmuster werden die Punkte unabhängig gesetzt: Eine Zone oder Zelle wird proportional zu ihrer Anzahl im Untersuchungsgebiet gewählt, ohne Anzahlen proportional zu ihrer Fläche, und dann ein gleichverteilter Punkt darin.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>A random pattern is drawn from the possible sites in the study area without replacement, in proportion to any weights.</source>
      <translation>Ein Zufallsmuster wird ohne Zurücklegen aus den möglichen Standorten im Untersuchungsgebiet gezogen, gegebenenfalls proportional zu ihren Gewichten.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>A random pattern is drawn without replacement from the positions of all places in the region, whatever their group (random labelling).</source>
      <translation>Ein Zufallsmuster wird ohne Zurücklegen aus den Positionen aller Orte der Region gezogen, gleich welcher Gruppe (zufällige Etikettierung).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Where the places' positions are rounded, the simulated ones are rounded to the same grid.</source>
      <translation>Wo die Positionen der Orte gerundet sind, werden die simulierten auf dasselbe Gitter gerundet.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>The textbook's figures and classic p-values still assume exact and uniform positions.</source>
      <translation>Die Lehrbuchwerte und die klassischen p-Werte setzen weiterhin exakte, gleichverteilte Positionen voraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>By chance</source>
      <translation>Bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>The further the line stands from the grey mass of simulated values, the less chance can explain it.</source>
      <translation>Je weiter die Linie von der grauen Masse der simulierten Werte entfernt ist, desto weniger lässt sie sich durch Zufall erklären.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>Observed against chance</source>
      <translation>Beobachtung und Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>Significant</source>
      <translation>Signifikant</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>{done} of {all} groups were analysed.</source>
      <translation>{done} von {all} Gruppen wurden analysiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>{done} of {all} regions were analysed.</source>
      <translation>{done} von {all} Regionen wurden analysiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>{analysed}, {count} of them with doubts ({reasons}).</source>
      <translation>{analysed}, davon {count} mit Vorbehalten ({reasons}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Verdicts: {counts}.</source>
      <translation>Testurteile: {counts}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>{figure}: from {low} to {high}.</source>
      <translation>{figure}: von {low} bis {high}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Rows used</source>
      <translation>Verwendete Zeilen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>All regions and groups</source>
      <translation>Alle Regionen und Gruppen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>One dot for each region or group.</source>
      <translation>Ein Punkt je Region oder Gruppe.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>The lines are confidence intervals.</source>
      <translation>Die Linien sind Konfidenzintervalle.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>The dashed line marks the value to compare with.</source>
      <translation>Die gestrichelte Linie markiert den Vergleichswert.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>No result</source>
      <translation>Kein Ergebnis</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>The regions</source>
      <translation>Die Regionen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/contents.py" />
      <source>Places used</source>
      <translation>Verwendete Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/report/contents.py" />
      <source>{area}, estimated from the convex hull</source>
      <translation>{area}, aus der konvexen Hülle geschätzt</translation>
    </message>
    <message>
      <location filename="../algorithms/report/contents.py" />
      <source>Projection</source>
      <translation>Projektion</translation>
    </message>
    <message>
      <location filename="../algorithms/report/curves.py" />
      <source>One line for each region or group.</source>
      <translation>Eine Linie je Region oder Gruppe.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/curves.py" />
      <source>The regions or groups with most places are named; the grey lines are the next largest.</source>
      <translation>Die Regionen oder Gruppen mit den meisten Orten sind benannt; die grauen Linien zeigen die der Größe nach folgenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>Significant: {found} of {tested}, where chance alone would give about {expected}. After allowing for the number of tests: {surviving}.</source>
      <translation>Signifikant: {found} von {tested}; der Zufall allein ergäbe etwa {expected}. Nach Korrektur für die Anzahl der Tests: {surviving}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>No single one is certain, but independent tests would seldom give so many by chance ({p}).</source>
      <translation>Kein einzelner Befund ist gesichert, doch unabhängige Tests ergäben selten so viele durch Zufall ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>These findings survive the number of tests, with a q-value of at most {level}: {names}.</source>
      <translation>Diese Befunde bleiben nach Korrektur für die Anzahl der Tests bestehen, mit einem q-Wert von höchstens {level}: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>No finding survives the number of tests.</source>
      <translation>Nach Korrektur für die Anzahl der Tests bleibt kein Befund bestehen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>Each verdict is that of its own test. Those with more places can show smaller departures from chance.</source>
      <translation>Jedes Testurteil ist das des einzelnen Tests. Wo es mehr Orte gibt, lassen sich kleinere Abweichungen vom Zufall nachweisen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>Some p-values are as small as their simulations allow. With more simulations, more may survive.</source>
      <translation>Einige p-Werte sind so klein, wie es ihre Simulationen zulassen. Mit mehr Simulationen könnten mehr Befunde bestehen bleiben.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/figures.py" />
      <source>Some names have letters that the PNG files cannot show. Use the SVG files instead of: {files}.</source>
      <translation>Einige Namen enthalten Zeichen, die die PNG-Dateien nicht darstellen können. Verwenden Sie die SVG-Dateien anstelle von: {files}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/maps.py" />
      <source>Convex hull</source>
      <translation>Konvexe Hülle</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The analysis was made with “{tool}” of the QGIS plugin {plugin} {version}.</source>
      <translation>Die Analyse wurde mit „{tool}“ der QGIS-Erweiterung {plugin} {version} durchgeführt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>For the methods, see {sources}.</source>
      <translation>Zu den Methoden siehe {sources}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The q-values allow for the number of regions and groups (Benjamini and Hochberg 1995).</source>
      <translation>Die q-Werte berücksichtigen die Zahl der Regionen und Gruppen (Benjamini und Hochberg 1995).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The study area was estimated from the convex hull of the places.</source>
      <translation>Das Untersuchungsgebiet wurde aus der konvexen Hülle der Orte geschätzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The number of simulations was {count}, and the random seed {seed}.</source>
      <translation>Die Zahl der Simulationen betrug {count}, der Startwert des Zufallsgenerators {seed}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The significance level was {level}.</source>
      <translation>Das Signifikanzniveau betrug {level}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>en</source>
      <extracomment>The code of the language.</extracomment>
      <translation>de</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>The figures</source>
      <translation>Die Kennzahlen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>What was used</source>
      <translation>Was verwendet wurde</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>For a paper: one click selects the paragraph with its references, to be copied.</source>
      <translation>Für eine Veröffentlichung: Ein Klick markiert den Absatz samt Literatur zum Kopieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Download</source>
      <translation>Herunterladen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>For PNG files and the numbers behind each chart, set the output “Figures for a paper”.</source>
      <translation>PNG-Dateien und die Zahlen zu jedem Diagramm erhalten Sie mit der Ausgabe „Abbildungen zum Veröffentlichen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Full sections follow for the largest only. The summary layer has the figures of all.</source>
      <translation>Ausführliche Abschnitte folgen nur für die größten. Der Layer „Zusammenfassung“ enthält die Kennzahlen aller.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>Series</source>
      <translation>Reihe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>Size</source>
      <translation>Größe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>{axis}: from</source>
      <translation>{axis}: von</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>{axis}: to</source>
      <translation>{axis}: bis</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>Reference line</source>
      <translation>Bezugslinie</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{chance}, within their convex hull</source>
      <translation>{chance} (innerhalb ihrer konvexen Hülle)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{chance}, with positions rounded to {step}</source>
      <translation>{chance} (Positionen auf {step} gerundet)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random among the places of all groups</source>
      <translation>zufällig unter den Orten aller Gruppen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random on the sites of “{layer}”</source>
      <translation>zufällig auf den Standorten von „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>Each is compared with places that lie {chance}.</source>
      <translation>Verglichen wird jeweils mit Orten, die {chance} liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random in a study area guessed from their convex hull</source>
      <translation>zufällig in einem aus ihrer konvexen Hülle geschätzten Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random anywhere in the study area</source>
      <translation>zufällig irgendwo im Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random along the roads in the study area</source>
      <translation>zufällig entlang der Straßen im Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random along all the roads</source>
      <translation>zufällig entlang aller Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random among the {count} places of all groups</source>
      <translation>zufällig unter den {count} Orten aller Gruppen</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random in proportion to the raster “{layer}”</source>
      <translation>zufällig und proportional zum Raster „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random on the {count} sites of “{layer}”, weighted by “{field}”</source>
      <translation>zufällig auf den {count} mit „{field}“ gewichteten Standorten von „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random on the {count} sites of “{layer}”</source>
      <translation>zufällig auf den {count} Standorten von „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random in proportion to “{field}” of “{layer}”</source>
      <translation>zufällig und proportional zu „{field}“ von „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random on the polygons of “{layer}”</source>
      <translation>zufällig auf den Polygonen von „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/__init__.py" />
      <source>Roads: how far, who is nearest?</source>
      <translation>Straßen: Wie weit, wer liegt näher?</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Length of its roads</source>
      <translation>Länge seiner Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Only with roads: the length of those from which this centre is the nearest.</source>
      <translation>Nur mit Straßen: die Länge derer, von denen aus dieses Zentrum das nächste ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Nearest demand</source>
      <translation>Nächstgelegene Nachfrage</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The demand for which this centre is the nearest.</source>
      <translation>Die Nachfrage, für die dieses Zentrum das nächste ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Demand by Huff's shares</source>
      <translation>Nachfrage nach Huffs Anteilen</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The demand that it gets if each place shares its own among all centres, by their attraction and distance.</source>
      <translation>Die Nachfrage, die es erhält, wenn jeder Ort die seine nach Attraktivität und Entfernung auf alle Zentren aufteilt.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Nearest centre</source>
      <translation>Nächstes Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The centre that is reached at the lowest cost; of several, the first in the layer.</source>
      <translation>Das Zentrum, das mit den geringsten Kosten erreicht wird; bei mehreren das erste im Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The length of the stretch.</source>
      <translation>Die Länge des Abschnitts.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Cost to the centre</source>
      <translation>Kosten zum Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>From the farthest spot of the stretch.</source>
      <translation>Von der entferntesten Stelle des Abschnitts aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Place of demand</source>
      <translation>Nachfrageort</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Its feature id.</source>
      <translation>Seine Objekt-ID.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Demand</source>
      <translation>Nachfrage</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Its amount of demand.</source>
      <translation>Die Höhe seiner Nachfrage.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>In metres or minutes.</source>
      <translation>In Metern oder Minuten.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Huff's share of that centre</source>
      <translation>Huff-Anteil dieses Zentrums</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The share of this place's demand that its nearest centre gets in Huff's model.</source>
      <translation>Der Anteil an der Nachfrage dieses Ortes, den sein nächstes Zentrum im Huff-Modell erhält.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Largest catchment</source>
      <translation>Größtes Einzugsgebiet</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The centre that is the nearest for the most demand, or without demand for the most roads.</source>
      <translation>Das Zentrum, das für die meiste Nachfrage das nächste ist, oder ohne Nachfrage für die meisten Straßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Share of the largest catchment</source>
      <translation>Anteil des größten Einzugsgebiets</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Its share of that demand, or of those roads.</source>
      <translation>Sein Anteil an dieser Nachfrage oder an diesen Straßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Variation of the catchments</source>
      <translation>Variation der Einzugsgebiete</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The standard deviation of their sizes over the mean: 0 if all are equal, as in central place theory.</source>
      <translation>Die Standardabweichung ihrer Größen geteilt durch den Mittelwert: 0, wenn alle gleich sind, wie in der Theorie der zentralen Orte.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Length of the roads</source>
      <translation>Länge der Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The length of the roads that were divided.</source>
      <translation>Die Länge der aufgeteilten Straßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The demand that was divided.</source>
      <translation>Die aufgeteilte Nachfrage.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Mean cost to the nearest centre</source>
      <translation>Mittlere Kosten zum nächsten Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Weighted by the demand.</source>
      <translation>Mit der Nachfrage gewichtet.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Share that goes to the nearest centre</source>
      <translation>Anteil, der an das nächste Zentrum geht</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The share of all demand that, in Huff's model, goes to its nearest centre.</source>
      <translation>Der Anteil der gesamten Nachfrage, der im Huff-Modell an das jeweils nächste Zentrum geht.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Towns, shops or schools that compete, as points or polygons in any CRS.</source>
      <translation>Städte, Geschäfte oder Schulen, die miteinander konkurrieren, als Punkte oder Polygone in beliebigem KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Polygons in any CRS. Only the centres, the roads and the demand inside them count; routes may leave them.</source>
      <translation>Polygone in beliebigem KBS. Nur die Zentren, die Straßen und die Nachfrage darin zählen; Routen dürfen sie verlassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Attraction field</source>
      <translation>Attraktivitätsfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>The size of each centre in Huff's model, such as its floor space or inhabitants. If not set, all are equal.</source>
      <translation>Die Größe jedes Zentrums im Huff-Modell, etwa seine Verkaufsfläche oder Einwohnerzahl. Ohne Angabe sind alle gleich.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Homes, villages or zones whose people travel to the centres, as points or polygons in any CRS.</source>
      <translation>Wohnungen, Dörfer oder Zonen, deren Bewohner die Zentren aufsuchen, als Punkte oder Polygone in beliebigem KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Demand field</source>
      <translation>Nachfragefeld</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Such as inhabitants or purchasing power. If not set, each feature counts 1.</source>
      <translation>Etwa Einwohner oder Kaufkraft. Ohne Angabe zählt jedes Objekt 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Distance decay</source>
      <translation>Distanzexponent</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>The power of the distance in Huff's model. With 2, a centre twice as far away draws a quarter as much.</source>
      <translation>Der Exponent der Entfernung im Huff-Modell. Bei 2 zieht ein doppelt so weit entferntes Zentrum ein Viertel so viel an.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Distances are straight lines.</source>
      <translation>Die Entfernungen sind Luftlinien.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>There is only one centre, {name}, so there is nothing to divide.</source>
      <translation>Es gibt nur ein Zentrum, {name}, also ist nichts aufzuteilen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Largest catchment among the {count} centres: {names}, the nearest for {share} of the {length} of road.</source>
      <translation>Größtes Einzugsgebiet unter den {count} Zentren: {names}, am nächsten für {share} der {length} Straße.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Largest catchment among the {count} centres: {names}, the nearest for {share} of the demand.</source>
      <translation>Größtes Einzugsgebiet unter den {count} Zentren: {names}, am nächsten für {share} der Nachfrage.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Largest share in Huff's model, with an assumed decay of {decay}: {names}, with {share}.</source>
      <translation>Größter Anteil im Huff-Modell, bei einem angenommenen Exponenten von {decay}: {names}, mit {share}.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Centres that are not in the layer draw nobody, so catchments at the edge of the area may be too large. Those that reach beyond the roads or the demand are cut short.</source>
      <translation>Zentren, die nicht im Layer sind, ziehen niemanden an; Einzugsgebiete am Rand können daher zu groß sein. Solche, die über die Straßen oder die Nachfrage hinausreichen, sind abgeschnitten.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>In Huff's model, all centres count as equally attractive.</source>
      <translation>Im Huff-Modell gelten alle Zentren als gleich attraktiv.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>The largest catchments</source>
      <translation>Die größten Einzugsgebiete</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Each catchment has a colour. Among many, colours repeat.</source>
      <translation>Jedes Einzugsgebiet hat eine Farbe. Bei vielen wiederholen sich die Farben.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>The catchments</source>
      <translation>Die Einzugsgebiete</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>A centre gains in Huff's model if it is attractive, or lies near the demand of others.</source>
      <translation>Ein Zentrum gewinnt im Huff-Modell, wenn es attraktiv ist oder nahe an der Nachfrage anderer liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Nearest demand against Huff's shares</source>
      <translation>Nächstgelegene Nachfrage und Huffs Anteile</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Each spot of road and each place of demand belongs to the centre that it reaches at the lowest cost; in a tie, to the first in the layer. In Huff's model, a place's demand is shared among all centres in proportion to their attraction over a power of the cost. That power is assumed, not fitted: the shares are a model's, and no observed trips.</source>
      <translation>Jede Stelle der Straßen und jeder Nachfrageort gehört zu dem Zentrum, das mit den geringsten Kosten erreicht wird; bei Gleichstand zum ersten im Layer. Im Huff-Modell wird die Nachfrage eines Ortes auf alle Zentren aufgeteilt, proportional zu ihrer Attraktivität geteilt durch eine Potenz der Kosten. Deren Exponent ist angenommen, nicht geschätzt: Die Anteile sind die eines Modells und keine beobachteten Wege.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Give roads, demand or both to divide among the centres. To divide land, use “Thiessen polygons”.</source>
      <translation>Geben Sie Straßen, Nachfrage oder beides an, um sie auf die Zentren aufzuteilen. Fläche teilen Sie mit „Thiessen-Polygone“ auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Centres and places of demand make {count} pairs; with roads the limit is {limit}. Sum the demand into zones or cells, or split the run by region.</source>
      <translation>Zentren und Nachfrageorte ergeben {count} Paare; mit Straßen liegt die Obergrenze bei {limit}. Fassen Sie die Nachfrage zu Zonen oder Zellen zusammen, oder teilen Sie den Lauf nach Regionen auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>No connected road lies in the study area.</source>
      <translation>Im Untersuchungsgebiet liegt keine verbundene Straße.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>All weights are zero.</source>
      <translation>Alle Gewichte sind null.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>“{layer}” has no demand here.</source>
      <translation>„{layer}“ hat hier keine Nachfrage.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>demand outside the study area</source>
      <translation>Nachfrage außerhalb des Untersuchungsgebiets</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Demand goes only to the centres of its own region. Any outside all regions is left out.</source>
      <translation>Nachfrage geht nur an die Zentren ihrer eigenen Region. Was außerhalb aller Regionen liegt, wird ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>no value in “{field}” of “{layer}”</source>
      <translation>kein Wert in „{field}“ von „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Catchments</source>
      <translation>Einzugsgebiete</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Which roads and which customers belong to each centre?</source>
      <translation>Welche Straßen und welche Kunden gehören zu jedem Zentrum?</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Gives every stretch of road to the centre that is nearest along the roads, as Thiessen polygons do for land. With a layer of demand, it adds up what is nearest to each centre.</source>
      <translation>Ordnet jeden Straßenabschnitt dem Zentrum zu, das entlang der Straßen am nächsten liegt, wie Thiessen-Polygone es mit der Fläche tun. Mit einem Nachfragelayer wird aufsummiert, was jedem Zentrum am nächsten liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>People do not always go to the nearest centre, so Huff's model also shares each place's demand among all of them: more to the large and the near. Without roads, distances are straight lines.</source>
      <translation>Menschen gehen nicht immer zum nächsten Zentrum. Das Huff-Modell teilt deshalb die Nachfrage jedes Ortes zusätzlich auf alle auf: mehr an die großen und die nahen. Ohne Straßen sind die Entfernungen Luftlinien.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>network, service area, market area, trade area, hinterland, Huff, gravity, Voronoi, Christaller, retail</source>
      <translation>Netzwerk, Versorgungsbereich, Marktgebiet, Einzugsbereich, Hinterland, Huff, Gravitation, Voronoi, Christaller, Einzelhandel</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Centres with their catchments</source>
      <translation>Zentren mit ihren Einzugsgebieten</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>The input, with each centre's roads and demand.</source>
      <translation>Die Eingabe, mit den Straßen und der Nachfrage jedes Zentrums.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Roads by nearest centre</source>
      <translation>Straßen nach nächstem Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Only with roads: each stretch, cut where its nearest centre changes.</source>
      <translation>Nur mit Straßen: jeder Abschnitt, dort geteilt, wo sein nächstes Zentrum wechselt.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Demand by nearest centre</source>
      <translation>Nachfrage nach nächstem Zentrum</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Only with demand: a point for each of its places, with its nearest centre.</source>
      <translation>Nur mit Nachfrage: ein Punkt für jeden ihrer Orte, mit seinem nächsten Zentrum.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The id of the place where the way starts.</source>
      <translation>Die ID des Ortes, an dem der Weg beginnt.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Destination</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Metres or minutes along the roads. NULL if there is no route.</source>
      <translation>Meter oder Minuten entlang der Straßen. NULL, wenn es keine Route gibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Straight distance</source>
      <translation>Luftlinie</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The distance between the two as the crow flies.</source>
      <translation>Die Entfernung zwischen beiden in Luftlinie.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The length of the shortest route over the straight distance, also where costs are minutes.</source>
      <translation>Die Länge der kürzesten Route geteilt durch die Luftlinie, auch wenn die Kosten Minuten sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The mean cost of the routes from this place.</source>
      <translation>Die mittleren Kosten der Routen von diesem Ort aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The summed length of its shortest routes over that of the straight lines.</source>
      <translation>Die Gesamtlänge seiner kürzesten Routen geteilt durch die der Luftlinien.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Routes</source>
      <translation>Routen</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The pairs that have a route, each direction apart. A place and itself are no pair.</source>
      <translation>Die Paare mit einer Route, jede Richtung für sich. Ein Ort bildet mit sich selbst kein Paar.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Pairs without a route</source>
      <translation>Paare ohne Route</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Their cost is left empty.</source>
      <translation>Ihre Kosten bleiben leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The mean cost of a route.</source>
      <translation>Die mittleren Kosten einer Route.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Mean straight distance</source>
      <translation>Mittlere Luftlinie</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>For the same pairs.</source>
      <translation>Für dieselben Paare.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The summed length of the shortest routes over that of the straight lines. A square grid gives about 1.27.</source>
      <translation>Die Gesamtlänge der kürzesten Routen geteilt durch die der Luftlinien. Ein Quadratgitter ergibt etwa 1,27.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>No pair of places has a route.</source>
      <translation>Kein Ortspaar hat eine Route.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>A route takes on average {cost}, for {straight} in a straight line.</source>
      <translation>Eine Route dauert im Mittel {cost}, bei {straight} Luftlinie.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>A route is on average {cost} long, against {straight} in a straight line.</source>
      <translation>Eine Route ist im Mittel {cost} lang, gegenüber {straight} Luftlinie.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>The shortest routes are {factor} times as long as the straight lines.</source>
      <translation>Die kürzesten Routen sind {factor}-mal so lang wie die Luftlinien.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>The ways to the road are not counted.</source>
      <translation>Die Wege zur Straße sind nicht mitgezählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Pairs without a route: {count}.</source>
      <translation>Paare ohne Route: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>From dark places the routes are the most roundabout.</source>
      <translation>Von dunklen Orten aus sind die Umwege am größten.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>No detour</source>
      <translation>Kein Umweg</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Shortest route</source>
      <translation>Kürzeste Route</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Each dot is a pair; of many, a sample. Dots far above the line are parted by a barrier or by a gap.</source>
      <translation>Jeder Punkt ist ein Paar; bei vielen eine Stichprobe. Punkte weit über der Linie trennt ein Hindernis oder eine Lücke.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Routes against straight lines</source>
      <translation>Routen und Luftlinien</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Way to the road</source>
      <translation>Weg zur Straße</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>The places with the greatest detours</source>
      <translation>Die Orte mit den größten Umwegen</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>The detour factor is the summed length of the shortest routes over the summed straight distances, so long routes weigh more than short ones. Roads beyond the edge of the layer are unknown, and would shorten some.</source>
      <translation>Der Umwegfaktor ist die Gesamtlänge der kürzesten Routen geteilt durch die Summe der Luftlinien; lange Routen wiegen also mehr als kurze. Straßen jenseits des Layerrands sind unbekannt und würden manche verkürzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>A field that identifies each place in the table. If not set, the feature id is used.</source>
      <translation>Ein Feld, das jeden Ort in der Tabelle bezeichnet. Ohne Angabe wird die Objekt-ID verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Destinations</source>
      <translation>Ziele</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Other places to travel to, in any CRS and from every region. If not set, the routes run among the places.</source>
      <translation>Andere Orte als Ziele, in beliebigem KBS und von jeder Region aus. Ohne Angabe verlaufen die Routen zwischen den Orten.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Destinations: ID field</source>
      <translation>Ziele: ID-Feld</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>If not set, a field of the same name as the ID field is used, or else the feature id.</source>
      <translation>Ohne Angabe wird ein Feld mit dem Namen des ID-Felds verwendet, sonst die Objekt-ID.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>The table would have {count} rows; the limit is {limit}. Take fewer places, or split them by region. The tools of the D-model take the roads themselves, and need no table.</source>
      <translation>Die Tabelle hätte {count} Zeilen; die Obergrenze ist {limit}. Nehmen Sie weniger Orte, oder teilen Sie sie nach Regionen auf. Die Werkzeuge des D-Modells nehmen die Straßen selbst und brauchen keine Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>“{layer}” has no places that can be used.</source>
      <translation>„{layer}“ hat keine verwendbaren Orte.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>These ids are empty or belong to several places, so the table cannot tell their rows apart: {ids}.</source>
      <translation>Diese IDs sind leer oder gehören zu mehreren Orten, sodass die Tabelle ihre Zeilen nicht unterscheiden kann: {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Costs along the roads</source>
      <translation>Kosten entlang der Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>How far is it by road from each place to every other, and how great is the detour?</source>
      <translation>Wie weit ist es auf der Straße von jedem Ort zu jedem anderen, und wie groß ist der Umweg?</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Writes a table of distances or travel times, which the tools of the D-model read as it is. Each pair also gets its detour factor: the length of the route over the straight distance.</source>
      <translation>Schreibt eine Tabelle von Entfernungen oder Reisezeiten, die die Werkzeuge des D-Modells unverändert lesen. Jedes Paar erhält auch seinen Umwegfaktor: die Länge der Route geteilt durch die Luftlinie.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>It also shows where the roads are broken: dead ends, gaps, and parts that are cut off. Routes may leave a region. Turn bans and timetables are not modelled.</source>
      <translation>Es zeigt auch, wo das Straßennetz unterbrochen ist: Sackgassen, Lücken und abgetrennte Teile. Routen dürfen eine Region verlassen. Abbiegeverbote und Fahrpläne werden nicht abgebildet.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>network, routing, shortest path, OD matrix, origin, destination, travel time, circuity, OpenStreetMap</source>
      <translation>Netzwerk, Routing, kürzester Weg, Quelle-Ziel-Matrix, Quelle, Ziel, Reisezeit, Umwegfaktor, OpenStreetMap</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>A row for each origin and destination, also from a place to itself.</source>
      <translation>Eine Zeile für jede Quelle und jedes Ziel, auch von einem Ort zu sich selbst.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Places with detours</source>
      <translation>Orte mit Umwegen</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>The input, with each place's mean cost, its detour factor and its way to the road.</source>
      <translation>Die Eingabe, mit den mittleren Kosten jedes Ortes, seinem Umwegfaktor und seinem Weg zur Straße.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>near miss</source>
      <translation>knappe Lücke</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>cut off</source>
      <translation>abgetrennt</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>one-way trap</source>
      <translation>Einbahnfalle</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>loose end</source>
      <translation>loses Ende</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Pieces of the network</source>
      <translation>Teile des Netzes</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>How many separate pieces the roads fall into.</source>
      <translation>In wie viele getrennte Teile die Straßen zerfallen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Share of the roads used</source>
      <translation>Anteil der verwendeten Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>The share of their length that is in the piece on which the routes run, and can be reached and left.</source>
      <translation>Der Anteil ihrer Länge, der im Teil liegt, auf dem die Routen verlaufen, und sich erreichen und verlassen lässt.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Faults of the roads</source>
      <translation>Fehler im Straßennetz</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Dead ends, gaps, and the roads that are not connected with the longest piece, to look at on the map.</source>
      <translation>Sackgassen, Lücken und die Straßen, die nicht mit dem längsten Teil verbunden sind, zum Ansehen auf der Karte.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>A near miss is a dead end within 2 m of another line. A one-way trap cannot be both reached and left.</source>
      <translation>Eine knappe Lücke ist eine Sackgasse, die höchstens 2 m vor einer anderen Linie endet. Eine Einbahnfalle lässt sich nicht sowohl erreichen als auch verlassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Gap</source>
      <translation>Lücke</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>The width of a near miss.</source>
      <translation>Die Breite einer knappen Lücke.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Dead ends of the roads: {ends}. Of these, {misses} stop within {distance} of another line; some may be gaps in the drawing. Roads that are not connected with the longest piece in both directions: {length}.</source>
      <translation>Sackgassen der Straßen: {ends}. Davon enden {misses} höchstens {distance} vor einer anderen Linie; manche können Zeichenlücken sein. Straßen, die nicht in beiden Richtungen mit dem längsten Teil verbunden sind: {length}.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Most dead ends are real. Ask for the layer “Faults of the roads” to look at each.</source>
      <translation>Die meisten Sackgassen sind echt. Lassen Sie den Layer „Fehler im Straßennetz“ ausgeben, um jede anzusehen.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/others.py" />
      <source>no usable geometry in “{layer}”</source>
      <translation>keine verwendbare Geometrie in „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>no route to the other places</source>
      <translation>keine Verbindung zu den anderen Orten</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>places without a route were left out</source>
      <translation>Orte ohne Verbindung wurden ausgelassen</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>places lie far from the roads</source>
      <translation>Orte liegen weit von den Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>places lie on roads that are cut off</source>
      <translation>Orte liegen an abgetrennten Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>places are tied to tunnels, bridges or motorways</source>
      <translation>Orte sind an Tunnel, Brücken oder Autobahnen angebunden</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>many roads are not connected</source>
      <translation>viele Straßen sind nicht verbunden</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>“{layer}” cannot be brought into the CRS of the places. Check its CRS.</source>
      <translation>„{layer}“ lässt sich nicht in das KBS der Orte bringen. Prüfen Sie sein KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>“{layer}” has no road within {distance} of these places. Check that it covers them, and both layers' CRS.</source>
      <translation>„{layer}“ hat im Umkreis von {distance} um diese Orte keine Straße. Prüfen Sie, ob der Layer sie abdeckt, und das KBS beider Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>No place is within {distance} of the connected roads. Check the layers, or raise “{setting}”.</source>
      <translation>Kein Ort liegt höchstens {distance} von den verbundenen Straßen entfernt. Prüfen Sie die Layer, oder erhöhen Sie „{setting}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Separate pieces of “{layer}”: {count}. The routes run on {length} of connected roads, {share} of all.</source>
      <translation>Getrennte Teile von „{layer}“: {count}. Die Routen verlaufen auf {length} verbundener Straßen, {share} von allen.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Only {share} of the roads around the places can be used, as the rest are not connected to them in both directions. If they should be, set “{gaps}” or “{crossings}”. The tool “Costs along the roads” maps the faults.</source>
      <translation>Nur {share} der Straßen um die Orte sind nutzbar, da die übrigen nicht in beiden Richtungen mit ihnen verbunden sind. Sollten sie es sein, setzen Sie „{gaps}“ oder „{crossings}“. Das Werkzeug „Kosten entlang der Straßen“ kartiert die Fehler.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Over {distance} from the connected roads, and so without costs: {names}.</source>
      <translation>Über {distance} von den verbundenen Straßen entfernt und daher ohne Kosten: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>On roads that are cut off from the rest: {names}. They were tied to the connected roads by a straight line of up to {distance}. Add the missing road or ferry, or set “{setting}” to leave them out.</source>
      <translation>An Straßen, die vom Rest abgetrennt sind: {names}. Sie wurden mit einer Luftlinie von bis zu {distance} an die verbundenen Straßen angebunden. Ergänzen Sie die fehlende Straße oder Fähre, oder setzen Sie „{setting}“, um sie auszulassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Far from any road, by up to {distance}: {names}. Check that the roads cover them, or set “{setting}” to leave them out.</source>
      <translation>Weit von jeder Straße, bis zu {distance}: {names}. Prüfen Sie, ob die Straßen sie abdecken, oder setzen Sie „{setting}“, um sie auszulassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Tied to a tunnel, a bridge or a motorway, a long way round from the nearest street: {names}. If they are entered from that street, tick “{setting}”.</source>
      <translation>An einen Tunnel, eine Brücke oder eine Autobahn angebunden, mit weitem Umweg zur nächsten Straße: {names}. Werden sie von dieser Straße aus betreten, wählen Sie „{setting}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>{names} in “{layer}”</source>
      <translation>{names} in „{layer}“</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Only with roads: the straight distance from the place to the spot where its routes begin.</source>
      <translation>Nur mit Straßen: die Luftlinie vom Ort zu der Stelle, an der seine Routen beginnen.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/display.py" />
      <source>Distances are travel times along the roads.</source>
      <translation>Die Entfernungen sind Reisezeiten auf den Straßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/display.py" />
      <source>Distances are measured along the roads.</source>
      <translation>Die Entfernungen sind entlang der Straßen gemessen.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/display.py" />
      <source>Roads</source>
      <translation>Straßen</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: measure</source>
      <translation>Straßen: Maß</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Metres follow the shortest route, and minutes the fastest.</source>
      <translation>Meter folgen der kürzesten Route, Minuten der schnellsten.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: speed field</source>
      <translation>Straßen: Geschwindigkeitsfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>For minutes: km/h as numbers, or OpenStreetMap's maxspeed with texts such as “30 mph”.</source>
      <translation>Für Minuten: km/h als Zahlen, oder maxspeed von OpenStreetMap mit Texten wie „30 mph“.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: default speed (km/h)</source>
      <translation>Straßen: Standardgeschwindigkeit (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>For minutes: the speed on every road that has none of its own. For walking, enter 5.</source>
      <translation>Für Minuten: die Geschwindigkeit auf jeder Straße ohne eigene. Für Fußwege geben Sie 5 ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: direction field</source>
      <translation>Straßen: Richtungsfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Marks one-way streets, as OpenStreetMap's oneway does: yes, 1 or F as drawn; −1 or T against that. If not set, every road is open both ways, as for walking.</source>
      <translation>Kennzeichnet Einbahnstraßen wie oneway in OpenStreetMap: yes, 1 oder F in Zeichenrichtung; −1 oder T entgegen. Ohne Angabe ist jede Straße in beiden Richtungen offen, wie zu Fuß.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: close gaps up to (m)</source>
      <translation>Straßen: Lücken schließen bis (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>A dead end at most this far from another line is joined to it. Otherwise lines join only at shared vertices.</source>
      <translation>Eine Sackgasse, die höchstens so weit vor einer anderen Linie endet, wird mit ihr verbunden. Sonst verbinden sich Linien nur an gemeinsamen Stützpunkten.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: join lines wherever they cross</source>
      <translation>Straßen: Linien an jeder Kreuzung verbinden</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>For lines drawn without vertices at their junctions. Routes can then also jump off bridges and into tunnels.</source>
      <translation>Für Linien, die ohne Stützpunkte an ihren Kreuzungen gezeichnet sind. Routen können dann auch von Brücken und in Tunnel springen.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: tie no place to a tunnel, bridge or motorway</source>
      <translation>Straßen: keinen Ort an Tunnel, Brücken oder Autobahnen anbinden</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Routes still use them. They are known by OpenStreetMap's fields tunnel, bridge, and highway or fclass.</source>
      <translation>Routen nutzen sie weiterhin. Erkannt werden sie an den OpenStreetMap-Feldern tunnel, bridge sowie highway oder fclass.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: count the way to the road</source>
      <translation>Straßen: den Weg zur Straße mitzählen</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Adds the straight leg between each place and its nearest road, at both ends of a route.</source>
      <translation>Addiert an beiden Enden einer Route die Luftlinie zwischen dem Ort und seiner nächsten Straße.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: speed on the way to the road (km/h)</source>
      <translation>Straßen: Geschwindigkeit auf dem Weg zur Straße (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>For minutes. If not set, the default speed.</source>
      <translation>Für Minuten. Ohne Angabe die Standardgeschwindigkeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: longest way to the road (m)</source>
      <translation>Straßen: längster Weg zur Straße (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>A place that is farther from the connected roads, as on an island, gets no costs. If not set, all take part.</source>
      <translation>Ein Ort, der weiter von den verbundenen Straßen entfernt liegt, etwa auf einer Insel, erhält keine Kosten. Ohne Angabe nehmen alle teil.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>routes may follow streams, rails or fences</source>
      <translation>Routen können Bächen, Gleisen oder Zäunen folgen</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Features of “{layer}” whose line is missing, or was passed over where its coordinates are impossible: {count}.</source>
      <translation>Objekte von „{layer}“, deren Linie fehlt oder dort übergangen wurde, wo ihre Koordinaten unmöglich sind: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>“{layer}” is too large for a flat map: lengths are distorted by up to {error}. Clip it to the area that routes can pass through.</source>
      <translation>„{layer}“ ist zu groß für eine ebene Karte: Längen sind um bis zu {error} verzerrt. Schneiden Sie den Layer auf das Gebiet zu, durch das Routen führen können.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Every road counts as open both ways.</source>
      <translation>Jede Straße gilt als in beiden Richtungen offen.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Lines that are one-way: {count}.</source>
      <translation>Linien, die Einbahnstraßen sind: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Values of “{field}” that name no direction, and count as both ways: {values}.</source>
      <translation>Werte von „{field}“, die keine Richtung nennen und für beide Richtungen gelten: {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>{share} of the length of “{layer}” is waterways, railways, barriers or the like, and counts as road. To leave them out, filter the layer by {expression}.</source>
      <translation>{share} der Länge von „{layer}“ sind Gewässer, Bahnlinien, Barrieren oder Ähnliches und zählen als Straße. Um sie auszulassen, filtern Sie den Layer mit {expression}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>The default speed of {speed} km/h holds on {share} of the length of the roads.</source>
      <translation>Die Standardgeschwindigkeit von {speed} km/h gilt auf {share} der Straßenlänge.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>{share} of the length of “{layer}” is footways, steps or cycleways, travelled at a car's speed. For driving, filter them out. For walking, set the default speed to 5 and no speed field.</source>
      <translation>{share} der Länge von „{layer}“ sind Fußwege, Treppen oder Radwege und werden mit Autogeschwindigkeit befahren. Für Autofahrten filtern Sie sie heraus. Für Fußwege setzen Sie die Standardgeschwindigkeit auf 5 und kein Geschwindigkeitsfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Lines in any CRS, such as from OpenStreetMap, along which distances are measured instead of straight. They join wherever they share a vertex. The advanced parameters have speeds and one-way streets.</source>
      <translation>Linien in beliebigem KBS, etwa aus OpenStreetMap, entlang derer Entfernungen statt in Luftlinie gemessen werden. Sie verbinden sich an jedem gemeinsamen Stützpunkt. Geschwindigkeiten und Einbahnstraßen stehen in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>The roads join at the vertices that they share. Each place is tied by a straight leg to the nearest spot of the connected roads, and routes are found by Dijkstra's algorithm. Turn bans, waiting at junctions, congestion and timetables are not modelled.</source>
      <translation>Die Straßen verbinden sich an ihren gemeinsamen Stützpunkten. Jeder Ort wird geradlinig an die nächste Stelle der verbundenen Straßen angebunden, und Routen werden mit dem Dijkstra-Algorithmus gesucht. Abbiegeverbote, Wartezeiten an Kreuzungen, Staus und Fahrpläne werden nicht abgebildet.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>“{setting}” has no effect unless “{other}” is minutes.</source>
      <translation>„{setting}“ wirkt nur, wenn „{other}“ auf Minuten steht.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>No region or group could be analysed. {unit}: {reason}</source>
      <translation>Keine Region oder Gruppe konnte ausgewertet werden. {unit}: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>Places at exactly the same position as another: {count}.</source>
      <translation>Orte an genau derselben Stelle wie ein anderer: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>There are no places to analyse. Check the layer, its filter and “Selected features only”.</source>
      <translation>Es gibt keine Orte zu analysieren. Prüfen Sie den Layer, seinen Filter und „Nur gewählte Objekte“.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>There are no places to analyse.</source>
      <translation>Es gibt keine Orte zum Auswerten.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>With so few simulations no simulated p-value can reach the significance level, whatever the data. Use at least {count}.</source>
      <translation>Mit so wenigen Simulationen kann kein simulierter p-Wert das Signifikanzniveau erreichen, gleich welche Daten vorliegen. Verwenden Sie mindestens {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/base.py" />
      <source>This feature has no result, and the next one follows. {reason}</source>
      <translation>Für dieses Objekt gibt es kein Ergebnis; es folgt das nächste. {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/running/base.py" />
      <source>There is not enough memory. Split the input into regions, or ask for fewer outputs.</source>
      <translation>Der Arbeitsspeicher reicht nicht aus. Teilen Sie die Eingabe in Regionen auf, oder wählen Sie weniger Ausgaben.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/base.py" />
      <source>The plugin met an unexpected error: {error}. Please report it at {tracker}, with the details from the Log Messages panel.</source>
      <translation>In der Erweiterung ist ein unerwarteter Fehler aufgetreten: {error}. Bitte melden Sie ihn unter {tracker}, mit den Angaben aus dem Bedienfeld „Protokoll“.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Summary</source>
      <translation>Zusammenfassung</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>One row for each region and group, with the region's polygon if there is a study area.</source>
      <translation>Eine Zeile je Region und Gruppe, mit dem Polygon der Region, falls ein Untersuchungsgebiet angegeben ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Figures for a paper</source>
      <translation>Abbildungen zum Veröffentlichen</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>A folder for each chart and map of the report as SVG, PNG (300 dpi) and CSV.</source>
      <translation>Ein Ordner für jedes Diagramm und jede Karte des Berichts als SVG, PNG (300 dpi) und CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>{algorithm}: report</source>
      <translation>{algorithm}: Bericht</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Finding</source>
      <translation>Befund</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Regions and groups</source>
      <translation>Regionen und Gruppen</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Regions and groups without a result</source>
      <translation>Regionen und Gruppen ohne Ergebnis</translation>
    </message>
    <message>
      <location filename="../algorithms/running/log.py" />
      <source>There is more than the log can hold: see the summary and the report.</source>
      <translation>Es gibt mehr, als das Protokoll fassen kann: Siehe Zusammenfassung und Bericht.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/model.py" />
      <source>regular and clustered, by distance</source>
      <translation>regelmäßig und geklumpt, je nach Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/running/publishing.py" />
      <source>The report has no charts.</source>
      <translation>Der Bericht enthält keine Diagramme.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/publishing.py" />
      <source>{algorithm}: summary</source>
      <translation>{algorithm}: Zusammenfassung</translation>
    </message>
    <message>
      <location filename="../algorithms/running/publishing.py" />
      <source>Only the {count} largest regions or groups have figures of their own. For another, select it and run again.</source>
      <translation>Nur die {count} größten Regionen oder Gruppen haben eigene Abbildungen. Wählen Sie eine andere aus und starten Sie erneut, um deren Abbildungen zu erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/request.py" />
      <source>The run was cancelled.</source>
      <translation>Die Ausführung wurde abgebrochen.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Iowa: towns, counties and the state</source>
      <translation>Iowa: Städte, Countys und Bundesstaat</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Boston and Syracuse: census tracts and centres</source>
      <translation>Boston und Syracuse: Zählbezirke und Zentren</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Helsinki: businesses</source>
      <translation>Helsinki: Betriebe</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Tables: triangles in Iowa, quadrats in Ahlen</source>
      <translation>Tabellen: Dreiecke in Iowa, Zählquadrate in Ahlen</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Load sample data</source>
      <translation>Beispieldaten laden</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Which data can I try the toolbox on?</source>
      <translation>Mit welchen Daten kann ich die Werkzeuge ausprobieren?</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Loads a temporary copy of real data: the towns of Iowa for the point patterns and centrality, Boston and Syracuse for the density gradient, and Helsinki for quadrats and roads.</source>
      <translation>Lädt eine temporäre Kopie echter Daten: die Städte Iowas für Punktmuster und Zentralität, Boston und Syracuse für den Dichtegradienten und Helsinki für Zählquadrate und Straßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Sources: GeoNames (CC BY 4.0); U.S. Census Bureau; © OpenStreetMap contributors (ODbL 1.0).</source>
      <translation>Quellen: GeoNames (CC BY 4.0); U.S. Census Bureau; © OpenStreetMap-Mitwirkende (ODbL 1.0).</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>example, tutorial, demo, Iowa, Helsinki, Boston</source>
      <translation>Beispiel, Anleitung, Tutorial, Demo, Iowa, Helsinki, Boston</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>All samples</source>
      <translation>Alle Beispiele</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Sample</source>
      <translation>Beispiel</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>The samples lie far apart, so the map is clearer with one at a time.</source>
      <translation>Die Beispiele liegen weit auseinander; die Karte ist daher übersichtlicher, wenn Sie jeweils nur eines laden.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/__init__.py" />
      <source>Clusters: at what distance, where?</source>
      <translation>Häufungen: In welchem Abstand, wo?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>1 for the likeliest cluster.</source>
      <translation>1 für den wahrscheinlichsten Cluster.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>The place in the middle.</source>
      <translation>Der Ort in der Mitte.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Radius</source>
      <translation>Radius</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>From the centre to the furthest place in the circle.</source>
      <translation>Vom Mittelpunkt bis zum fernsten Ort im Kreis.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Those in the circle.</source>
      <translation>Die im Kreis.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Cases</source>
      <translation>Fälle</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Expected cases</source>
      <translation>Erwartete Fälle</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>The circle's part of all cases, if the risk were the same everywhere.</source>
      <translation>Der Teil aller Fälle, der bei überall gleichem Risiko auf den Kreis entfiele.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Relative risk</source>
      <translation>Relatives Risiko</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>The rate in the circle over that outside, if any case lies there. The search inflates it.</source>
      <translation>Die Rate im Kreis, geteilt durch die außerhalb, sofern dort ein Fall liegt. Die Suche überhöht den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Score</source>
      <translation>Prüfwert</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>The logarithm of the likelihood ratio, by which circles are ranked.</source>
      <translation>Der Logarithmus des Likelihood-Quotienten, nach dem die Kreise geordnet werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>How often chance gives so high a score in any circle at all. So it allows for the search.</source>
      <translation>Wie oft der Zufall in irgendeinem Kreis einen so hohen Prüfwert ergibt. Die Suche ist damit berücksichtigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>p-value with scatter</source>
      <translation>p-Wert mit Streuung</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>For counts: the same, if every place also had a risk of its own, as unlike as those of neighbours are.</source>
      <translation>Für Zählwerte: dasselbe, wenn jeder Ort zudem ein eigenes Risiko hätte, so verschieden wie die von Nachbarn.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>cluster</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>For cases among places: the field that tells them from the others. Also give the value of the cases.</source>
      <translation>Für Fälle unter Orten: das Feld, das sie von den übrigen unterscheidet. Geben Sie auch den Wert der Fälle an.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>Value of the cases</source>
      <translation>Wert der Fälle</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>Places with this category are cases, and all others are controls.</source>
      <translation>Orte dieser Kategorie sind Fälle, alle anderen Kontrollen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>For counts against a population: the number of cases in each place. Also give the population field.</source>
      <translation>Für Zählwerte mit Bevölkerung: die Zahl der Fälle in jedem Ort. Geben Sie auch das Einwohnerfeld an.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>Those at risk in each place. To allow for age or the like, give the expected number of cases instead.</source>
      <translation>Die Bevölkerung unter Risiko in jedem Ort. Um das Alter oder Ähnliches zu berücksichtigen, geben Sie stattdessen die erwartete Fallzahl an.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>For a tenth, enter 0.1.</source>
      <translation>Für ein Zehntel geben Sie 0,1 ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Without simulations there is no verdict. The likeliest cluster of “{name}” lies {where}: {excess}.</source>
      <translation>Ohne Simulationen gibt es kein Testurteil. Der wahrscheinlichste Cluster von „{name}“ liegt {where}: {excess}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>{p}, allowing for the search</source>
      <translation>{p}, unter Berücksichtigung der Suche</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>if the cases were mixed at random over the {count} places</source>
      <translation>wenn die Fälle zufällig über die {count} Orte gemischt wären</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>if the cases fell at random in proportion to “{field}”</source>
      <translation>wenn die Fälle zufällig im Verhältnis zu „{field}“ aufträten</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>There is no evidence that “{name}” is commoner in any circle than {chance} ({p}); the likeliest lies {where}: {excess}.</source>
      <translation>Es gibt keinen Nachweis, dass „{name}“ in irgendeinem Kreis häufiger ist, als {chance} ({p}); der wahrscheinlichste liegt {where}: {excess}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>“{name}” is commoner {where} than {chance}: {excess} ({p}).</source>
      <translation>„{name}“ ist {where} häufiger, als {chance}: {excess} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>at {centre}</source>
      <translation>bei {centre}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>within {radius} of {centre}</source>
      <translation>im Umkreis von {radius} um {centre}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>it holds all cases, {cases} against {expected} expected</source>
      <translation>dort liegen alle Fälle, {cases} gegenüber {expected} erwarteten</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>the cases number {cases} against {expected} expected, a relative risk of {risk}</source>
      <translation>die Fallzahl beträgt {cases} statt erwarteter {expected}, ein relatives Risiko von {risk}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Further clusters: {count}, of which the scatter between neighbours could explain {doubtful}.</source>
      <translation>Weitere Cluster: {count}; die Streuung zwischen Nachbarn könnte davon {doubtful} erklären.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Further clusters: {count}.</source>
      <translation>Weitere Cluster: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>A circle shows roughly where a cluster is. It may take in places of ordinary risk, and since it is the most striking of very many, its relative risk tends to be too high.</source>
      <translation>Ein Kreis zeigt ungefähr, wo ein Cluster liegt. Er kann Orte mit gewöhnlichem Risiko einschließen, und da er der auffälligste von sehr vielen ist, fällt sein relatives Risiko eher zu hoch aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Small differences in risk from place to place can add up to a cluster, even where the cases are too few to measure them. Be wary of a p-value near the significance level.</source>
      <translation>Kleine Risikounterschiede von Ort zu Ort können sich zu einem Cluster summieren, auch wo die Fälle zu wenige sind, um sie zu messen. Seien Sie bei einem p-Wert nahe dem Signifikanzniveau vorsichtig.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The likeliest cluster holds {share} of the population, which is near the limit. It may be part of a broad trend, or merely what lies beside an area of low rates.</source>
      <translation>Der wahrscheinlichste Cluster enthält {share} der Bevölkerung und liegt damit nahe der Grenze. Er kann Teil eines großräumigen Trends sein oder bloß das, was neben einem Gebiet niedriger Raten liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The likeliest cluster is a single position. Check that it is no address given to unlocated cases.</source>
      <translation>Der wahrscheinlichste Cluster ist eine einzige Position. Prüfen Sie, ob es keine Ersatzadresse für nicht verortete Fälle ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Highest score of any circle</source>
      <translation>Höchster Prüfwert aller Kreise</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The likeliest circle</source>
      <translation>Der wahrscheinlichste Kreis</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Likeliest circle</source>
      <translation>Wahrscheinlichster Kreis</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The significant circles, numbered by rank.</source>
      <translation>Die signifikanten Kreise, nach Rang nummeriert.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The dashed circle is the likeliest, but no finding.</source>
      <translation>Der gestrichelte Kreis ist der wahrscheinlichste, aber kein Befund.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Cases over expected</source>
      <translation>Fälle/Erwartung</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Circles are centred on every place, and grown up to the largest share of the population. Each with more cases than expected is scored by its likelihood ratio: Bernoulli's for cases among places, Poisson's for counts. The p-value is the share of simulations, counting the data as one, whose highest score is at least as high. Further clusters share no place with a better one, and face the same simulations.</source>
      <translation>Um jeden Ort wachsen Kreise bis zum größten Anteil der Bevölkerung. Jeder mit mehr Fällen als erwartet wird nach seinem Likelihood-Quotienten bewertet: nach Bernoulli für Fälle unter Orten, nach Poisson für Zählwerte. Der p-Wert ist der Anteil der Simulationen, die Daten als eine mitgezählt, deren höchster Prüfwert mindestens ebenso hoch ist. Weitere Cluster teilen keinen Ort mit einem besseren und werden an denselben Simulationen gemessen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The test assumes that cases arise independently. For counts, a second one gives each place a lognormal risk of its own, with the spread that is estimated from the differences among nearest neighbours.</source>
      <translation>Der Test setzt voraus, dass die Fälle unabhängig entstehen. Bei Zählwerten gibt ein zweiter jedem Ort ein eigenes lognormales Risiko, dessen Streuung aus den Unterschieden zwischen nächsten Nachbarn geschätzt wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>neighbouring places differ enough to explain the cluster</source>
      <translation>Nachbarorte unterscheiden sich genug, um den Cluster zu erklären</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Give either a category field and the value of the cases, or a count field and a population field.</source>
      <translation>Geben Sie entweder ein Kategoriefeld und den Wert der Fälle an oder ein Anzahlfeld und ein Einwohnerfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>No place has “{value}” in “{field}”. Its values are: {values}.</source>
      <translation>Kein Ort hat „{value}“ in „{field}“. Die Werte sind: {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Even between neighbours the risk varies by about {scatter}, beyond what chance does to the counts. Such scatter alone often gives a circle as striking ({p}). Its rate is high, but that is no evidence of a cause that its places share. “Hot spots” asks whether high rates lie together.</source>
      <translation>Selbst zwischen Nachbarn schwankt das Risiko um etwa {scatter}, über die Zufallsschwankung der Zählwerte hinaus. Solche Streuung allein ergibt oft einen ebenso auffälligen Kreis ({p}). Seine Rate ist hoch, doch das belegt keine Ursache, die seinen Orten gemeinsam wäre. „Hotspots“ prüft, ob hohe Raten beieinander liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>The number of significant circles that share no place.</source>
      <translation>Die Zahl der signifikanten Kreise ohne gemeinsamen Ort.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Radius of the likeliest cluster</source>
      <translation>Radius des wahrscheinlichsten Clusters</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Cluster scan (Kulldorff)</source>
      <translation>Clustersuche (Kulldorff)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Where are cases commoner than the population explains?</source>
      <translation>Wo sind Fälle häufiger, als die Bevölkerung erklärt?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Tries circles of every size around every place, and reports those with the most surprising excess of cases. The p-value allows for that search.</source>
      <translation>Prüft Kreise jeder Größe um jeden Ort und meldet die mit dem überraschendsten Überschuss an Fällen. Der p-Wert berücksichtigt diese Suche.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Give either cases among places, such as one trade among all businesses, or counts with a population, such as patients and inhabitants by district. A circle shows roughly where a cluster is, not its shape.</source>
      <translation>Geben Sie entweder Fälle unter Orten an, etwa eine Branche unter allen Betrieben, oder Zählwerte mit einer Bevölkerung, etwa Kranke und Einwohner je Bezirk. Ein Kreis zeigt ungefähr die Lage eines Clusters, nicht seine Form.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>scan statistic, SaTScan, Kulldorff, cluster, relative risk, disease, cases, controls, Poisson, Bernoulli</source>
      <translation>Scan-Statistik, SaTScan, Kulldorff, Cluster, Häufung, relatives Risiko, Krankheit, Fälle, Kontrollen, Poisson, Bernoulli</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Places with their clusters</source>
      <translation>Orte mit ihren Clustern</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>The input, with the cluster that each place lies in.</source>
      <translation>Die Eingabe mit dem Cluster, in dem jeder Ort liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Cluster</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>The rank of the significant cluster that holds the place, or 0.</source>
      <translation>Der Rang des signifikanten Clusters, der den Ort enthält, sonst 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The kind of each place, such as its trade. There may be up to 50 kinds.</source>
      <translation>Die Art jedes Ortes, etwa seine Branche. Es darf bis zu 50 Arten geben.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The category whose neighbours count.</source>
      <translation>Die Kategorie, deren Nachbarn gezählt werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The category looked for among them.</source>
      <translation>Die Kategorie, die unter ihnen gesucht wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>Colocation quotient</source>
      <translation>Kolokationsquotient</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>How often the first has the second as its nearest neighbour, over how often it would at random.</source>
      <translation>Wie oft die erste die zweite als nächsten Nachbarn hat, geteilt durch die Häufigkeit bei Zufall.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>How often shuffling the categories among the places gives so extreme a quotient, for this pair alone.</source>
      <translation>Wie oft das Mischen der Kategorien über die Orte einen so extremen Quotienten ergibt, für dieses Paar allein.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>p-value of M</source>
      <translation>p-Wert von M</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>One test of M over all distances, for this pair alone. Use it only for a pair that you chose beforehand.</source>
      <translation>Ein Test von M über alle Entfernungen, für dieses Paar allein. Verwenden Sie ihn nur für ein vorab gewähltes Paar.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>From distance</source>
      <translation>Ab Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>For a pair that is together or apart, the shortest distance at which M says so too.</source>
      <translation>Bei einem gemeinsamen oder getrennten Paar die kürzeste Entfernung, bei der auch M das zeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>To distance</source>
      <translation>Bis Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The longest such distance.</source>
      <translation>Die längste solche Entfernung.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The second's mean share of the places within that distance of the first, over its share of all places.</source>
      <translation>Der mittlere Anteil der zweiten an den Orten in dieser Entfernung um die erste, geteilt durch ihren Anteil an allen Orten.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>The {count} places were measured, but without simulations there is no verdict.</source>
      <translation>Die {count} Orte wurden ausgewertet, doch ohne Simulationen gibt es kein Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>{p} over all {count} pairs</source>
      <translation>{p} über alle {count} Paare</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>There is no evidence that the {kinds} categories have other nearest neighbours than if they were mixed at random over the {places} places ({p}).</source>
      <translation>Es gibt keinen Nachweis, dass die {kinds} Kategorien andere nächste Nachbarn haben, als wenn sie zufällig über die {places} Orte gemischt wären ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>The {kinds} categories are not mixed at random over the {places} places ({p}): {effect}.</source>
      <translation>Die {kinds} Kategorien sind nicht zufällig über die {places} Orte gemischt ({p}): {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>Between different categories, most clearly {effect}.</source>
      <translation>Am deutlichsten zwischen verschiedenen Kategorien: {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>“{first}” has its own kind as nearest neighbour in {share} of cases, {quotient} times as often as at random</source>
      <translation>„{first}“ hat in {share} der Fälle die eigene Art als nächsten Nachbarn, {quotient}-mal so oft wie bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>“{first}” has “{second}” as nearest neighbour in {share} of cases, {quotient} times as often as at random</source>
      <translation>„{first}“ hat in {share} der Fälle „{second}“ als nächsten Nachbarn, {quotient}-mal so oft wie bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>{effect}, and the same tendency shows within radii of {distances}</source>
      <translation>{effect}, und dieselbe Tendenz zeigt sich in Radien von {distances}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>Among their own kind, the clearest first: {names}.</source>
      <translation>Unter ihresgleichen, die deutlichsten zuerst: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>This says who is next to whom, not who seeks or shuns whom. A category that keeps to its own kind is thereby apart from the others, and leaves those more often next to each other. “Association between categories” allows for each one's own clusters.</source>
      <translation>Das sagt, wer neben wem liegt, nicht, wer wen sucht oder meidet. Eine Kategorie, die unter sich bleibt, ist schon dadurch von den anderen getrennt und lässt diese öfter nebeneinander liegen. „Assoziation zwischen Kategorien“ berücksichtigt die eigenen Klumpen einer jeden.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>Red: the category of the row has that of the column as its nearest neighbour more often than at random. Blue: less often. Only the pairs with a dot are significant.</source>
      <translation>Rot: Die Kategorie der Zeile hat die der Spalte öfter als bei Zufall zum nächsten Nachbarn. Blau: seltener. Nur die Paare mit einem Punkt sind signifikant.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>One of the clearest pairs, among the other places.</source>
      <translation>Eines der deutlichsten Paare, zwischen den übrigen Orten.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>Above 1, the second has more than its share of the places within that distance of the first. M adds up, so an excess next door lingers at longer distances.</source>
      <translation>Über 1 hat die zweite mehr als ihren Anteil an den Orten in dieser Entfernung um die erste. M summiert auf, daher wirkt ein Überschuss nebenan bei größeren Entfernungen nach.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>The colocation quotient is the share of one category's places whose nearest neighbour is of another, over that one's share of all other places; tied neighbours share the count. M does the same for all neighbours within a distance. Both are tested by shuffling the categories, with their weights, among the positions. The most extreme rank in any pair allows for the number of pairs. Each curve of M has a global envelope by extreme rank length, from at most 999 simulations.</source>
      <translation>Der Kolokationsquotient ist der Anteil der Orte einer Kategorie, deren nächster Nachbar einer anderen angehört, geteilt durch deren Anteil an allen übrigen Orten; gleich nahe Nachbarn zählen anteilig. M tut dasselbe für alle Nachbarn innerhalb einer Entfernung. Beide werden getestet, indem die Kategorien samt Gewichten über die Positionen gemischt werden. Der extremste Rang in irgendeinem Paar berücksichtigt die Zahl der Paare. Jede Kurve von M hat eine globale Einhüllende nach der Länge extremer Ränge, aus höchstens 999 Simulationen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>The size of each place, such as its employees. It counts in M, but not in the quotient or the verdict.</source>
      <translation>Die Größe jedes Ortes, etwa seine Beschäftigten. Sie zählt in M, aber nicht im Quotienten oder im Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Both directions of every two categories, and each category with itself.</source>
      <translation>Beide Richtungen je zweier Kategorien sowie jede Kategorie mit sich selbst.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Categories among their own kind</source>
      <translation>Kategorien unter ihresgleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Those whose nearest neighbour is of their own kind more often than at random.</source>
      <translation>Die, deren nächster Nachbar öfter als bei Zufall von der eigenen Art ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Those of two categories in which the second is the first's nearest neighbour more often than at random.</source>
      <translation>Die aus zwei Kategorien, bei denen die zweite öfter als bei Zufall der nächste Nachbar der ersten ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Those in which it is so less often.</source>
      <translation>Die, bei denen das seltener der Fall ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>One test over all pairs: how often shuffled categories give so clear a pair as the clearest here.</source>
      <translation>Ein Test über alle Paare: wie oft gemischte Kategorien ein so deutliches Paar ergeben wie das deutlichste hier.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Colocation of categories</source>
      <translation>Kolokation von Kategorien</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Which trades are each other's neighbours, and within what distance?</source>
      <translation>Welche Branchen sind einander benachbart, und in welcher Entfernung?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>For every two categories, and each with itself, measures how often one is the other's nearest neighbour, and its share within growing distances. It needs no grid and no study area.</source>
      <translation>Misst für je zwei Kategorien, und für jede mit sich selbst, wie oft die eine der nächste Nachbar der anderen ist, sowie ihren Anteil in wachsenden Entfernungen. Gitter und Untersuchungsgebiet sind nicht nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>The test asks whether the trades are mixed at random over the premises. One with a district of its own is then apart from all others. To ask whether two trades' clusters coincide, use “Association between categories”.</source>
      <translation>Der Test fragt, ob die Branchen zufällig über die Standorte gemischt sind. Eine mit eigenem Viertel ist dann von allen anderen getrennt. Ob die Klumpen zweier Branchen zusammenfallen, prüft „Assoziation zwischen Kategorien“.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>co-location, quotient, CLQ, Marcon, Puech, M function, agglomeration, trades, random labelling</source>
      <translation>Kolokation, Quotient, CLQ, Marcon, Puech, M-Funktion, Agglomeration, Branchen, zufällige Markierung</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>A row for each direction of each pair: the colocation quotient, its test and the distances.</source>
      <translation>Eine Zeile je Richtung jedes Paares: der Kolokationsquotient, sein Test und die Entfernungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>M by distance</source>
      <translation>M nach Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>A row for each pair and distance: Marcon and Puech's M, and the band that chance gives.</source>
      <translation>Eine Zeile je Paar und Entfernung: M nach Marcon und Puech und das Band, das der Zufall ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>programs write this number where data are missing. Correct it, or clear it.</source>
      <translation>Programme schreiben diese Zahl, wo Daten fehlen. Berichtigen oder löschen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Districts, quadrats, Thiessen cells or other polygons that touch. Points stand for their Thiessen cells.</source>
      <translation>Bezirke, Quadrate, Thiessen-Zellen oder andere Polygone, die sich berühren. Punkte stehen für ihre Thiessen-Zellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Value field</source>
      <translation>Wertefeld</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>What to look for spots of: a count, a price, a change. For a rate, give the count here and its base below.</source>
      <translation>Wovon Spots gesucht werden: eine Anzahl, ein Preis, eine Veränderung. Für eine Rate geben Sie hier die Anzahl und darunter ihre Bezugsgröße an.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>What the count is to be related to, such as inhabitants. Rates of small populations then weigh less.</source>
      <translation>Worauf die Anzahl bezogen wird, etwa die Einwohner. Raten kleiner Bevölkerungen wiegen dann weniger.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Control false discoveries</source>
      <translation>Falsche Entdeckungen begrenzen</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Spots go by the q-value. Without this they go by the p-value, and nearly every map has some by chance.</source>
      <translation>Spots richten sich nach dem q-Wert. Andernfalls gilt der p-Wert, und fast jede Karte hat durch Zufall einige.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Permutations behind the p-values. If not set, each zone gets enough for a single spot to be found among them all. With 0 there is no test and no spot.</source>
      <translation>Permutationen hinter den p-Werten. Ohne Angabe erhält jede Zone so viele, dass ein einzelner Spot unter allen gefunden werden kann. Bei 0 gibt es keinen Test und keinen Spot.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Leave it empty to have enough chosen.</source>
      <translation>Lassen Sie die Simulationen leer, damit genügend gewählt werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>“{count}” per “{population}”</source>
      <translation>„{count}“ je „{population}“</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>“{field}”</source>
      <translation>„{field}“</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{measure} was measured in {zones} zones, but without simulations no spot can be found.</source>
      <translation>{measure} wurde in {zones} Zonen gemessen, aber ohne Simulationen lässt sich kein Spot finden.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{measure} has hot spots in {hot} and cold spots in {cold} of the {zones} zones: the values around them are higher or lower than if all were shuffled among the zones ({test}).</source>
      <translation>{measure} hat Hotspots in {hot} und Coldspots in {cold} der {zones} Zonen: Die Werte ringsum sind höher oder niedriger, als wenn alle über die Zonen gemischt wären ({test}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{measure} has a hot spot in {hot} of the {zones} zones, and no cold spot: the values around are higher than if all were shuffled among the zones ({test}).</source>
      <translation>{measure} hat einen Hotspot in {hot} der {zones} Zonen und keinen Coldspot: Die Werte ringsum sind höher, als wenn alle über die Zonen gemischt wären ({test}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{measure} has a cold spot in {cold} of the {zones} zones, and no hot spot: the values around are lower than if all were shuffled among the zones ({test}).</source>
      <translation>{measure} hat einen Coldspot in {cold} der {zones} Zonen und keinen Hotspot: Die Werte ringsum sind niedriger, als wenn alle über die Zonen gemischt wären ({test}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>There is no evidence of a hot or cold spot of {measure} in any of the {zones} zones, against values that are shuffled among them ({test}).</source>
      <translation>In keiner der {zones} Zonen ist ein Hotspot oder Coldspot von {measure} nachweisbar, verglichen mit über die Zonen gemischten Werten ({test}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>each zone tested alone, so chance by itself would give about {count} spots</source>
      <translation>jede Zone einzeln getestet, sodass schon der Zufall etwa {count} Spots ergäbe</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{p} over all zones; false discoveries held to {level}</source>
      <translation>{p} über alle Zonen; falsche Entdeckungen auf {level} begrenzt</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{p} over all zones</source>
      <translation>{p} über alle Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Over the whole map, neighbours are alike (Moran's I = {moran}, {p}).</source>
      <translation>Über die ganze Karte ähneln sich Nachbarn (Morans I = {moran}, {p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Over the whole map, neighbours contrast (Moran's I = {moran}, {p}).</source>
      <translation>Über die ganze Karte sind Nachbarn gegensätzlich (Morans I = {moran}, {p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Over the whole map there is no evidence that neighbours are alike (Moran's I = {moran}, {p}).</source>
      <translation>Über die ganze Karte gibt es keinen Nachweis, dass sich Nachbarn ähneln (Morans I = {moran}, {p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>A spot is the middle of a neighbourhood, and its own value need not be extreme. The spots show where values are high or low, not why: a broad trend gives them too.</source>
      <translation>Ein Spot ist die Mitte einer Nachbarschaft; sein eigener Wert muss nicht extrem sein. Die Spots zeigen, wo Werte hoch oder niedrig sind, nicht warum: Auch ein großräumiger Trend erzeugt sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>A pattern can be plain over the whole map, and yet too weak to be pinned to any one zone.</source>
      <translation>Ein Muster kann über die ganze Karte deutlich sein und doch zu schwach, um es an einer einzelnen Zone festzumachen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>If the values are counts, they mostly show where people live and which zones are large. To ask where something is commoner than that explains, set the population field.</source>
      <translation>Sind die Werte Anzahlen, so zeigen sie vor allem, wo Menschen wohnen und welche Zonen groß sind. Um zu fragen, wo etwas häufiger ist, als das erklärt, setzen Sie das Einwohnerfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Moran's I</source>
      <translation>Morans I</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Hot and cold spots</source>
      <translation>Hotspots und Coldspots</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Zones amid significantly high or low values.</source>
      <translation>Zonen inmitten signifikant hoher oder niedriger Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Rate</source>
      <translation>Rate</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>The values</source>
      <translation>Die Werte</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Standard score of the zone</source>
      <translation>Standardwert der Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Mean of its neighbours</source>
      <translation>Mittel ihrer Nachbarn</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>In standard deviations from the mean, coloured as on the map. If neighbours are alike, the dots rise to the right.</source>
      <translation>In Standardabweichungen vom Mittel, gefärbt wie auf der Karte. Ähneln sich Nachbarn, steigen die Punkte nach rechts an.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Each zone against its neighbours</source>
      <translation>Jede Zone und ihre Nachbarn</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Spot</source>
      <translation>Spot</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Local Moran's I</source>
      <translation>Lokales Morans I</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>The spots, the clearest first</source>
      <translation>Die Spots, die deutlichsten zuerst</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Zones that share at least a point are neighbours. Gi* and local Moran's I share one two-sided test by conditional permutation: the zone keeps its value, and its neighbours' are drawn from all other zones. Benjamini and Hochberg's method allows for the number of zones. Moran's I of the whole map has row-standardised weights, and is tested by shuffling all values.</source>
      <translation>Zonen mit mindestens einem gemeinsamen Punkt sind Nachbarn. Gi* und das lokale Morans I teilen einen zweiseitigen Test durch bedingte Permutation: Die Zone behält ihren Wert, und die ihrer Nachbarn werden aus allen anderen Zonen gezogen. Das Verfahren von Benjamini und Hochberg berücksichtigt die Zahl der Zonen. Morans I der ganzen Karte hat zeilenstandardisierte Gewichte und wird durch Mischen aller Werte getestet.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>With a population, rates are first standardised by Assunção and Reis's empirical Bayes method. A zone's p-value is then at least that of a binomial test of its neighbours' count.</source>
      <translation>Mit einer Bevölkerung werden die Raten zuerst nach dem empirischen Bayes-Verfahren von Assunção und Reis standardisiert. Der p-Wert einer Zone ist dann mindestens der eines Binomialtests der Fallzahl ihrer Nachbarn.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>hot spot</source>
      <translation>Hotspot</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>cold spot</source>
      <translation>Coldspot</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>high among high</source>
      <translation>hoch unter hohen</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>low among high</source>
      <translation>niedrig unter hohen</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>high among low</source>
      <translation>hoch unter niedrigen</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>low among low</source>
      <translation>niedrig unter niedrigen</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>The sum over the zone and its neighbours, as a standard score. Go by the q-value, not by 1.96.</source>
      <translation>Die Summe über die Zone und ihre Nachbarn als Standardwert. Richten Sie sich nach dem q-Wert, nicht nach 1,96.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>Above 0 if the zone and its neighbours lie on the same side of the mean, below 0 if it is unlike them.</source>
      <translation>Über 0, wenn die Zone und ihre Nachbarn auf derselben Seite des Mittels liegen, unter 0, wenn sie von ihnen absticht.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>How often neighbours that are drawn from all other zones are so extreme, for this zone alone.</source>
      <translation>Wie oft aus allen anderen Zonen gezogene Nachbarn so extrem sind, für diese Zone allein.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>The same, allowing for the number of zones (Benjamini and Hochberg).</source>
      <translation>Dasselbe unter Berücksichtigung der Zahl der Zonen (Benjamini und Hochberg).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>Whether the zone lies amid significantly high or low values. NULL if it was not tested.</source>
      <translation>Ob die Zone inmitten signifikant hoher oder niedriger Werte liegt. NULL, wenn sie nicht getestet wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>Quadrant</source>
      <translation>Quadrant</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>The side of the mean on which the zone lies, then its neighbours, whether significant or not.</source>
      <translation>Die Seite des Mittels, auf der die Zone liegt, dann die ihrer Nachbarn, ob signifikant oder nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>Neighbours</source>
      <translation>Nachbarn</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>The number of zones that it touches.</source>
      <translation>Die Zahl der Zonen, die sie berührt.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>too few permutations to find a single spot</source>
      <translation>zu wenige Permutationen, um einen einzelnen Spot zu finden</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>with a population, the value is a count, and cannot be negative.</source>
      <translation>mit einer Bevölkerung ist der Wert eine Anzahl und kann nicht negativ sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>“{field}” is divided by the population, but does not hold whole numbers. If it is a rate already, give its count instead. Otherwise small populations are only partly allowed for.</source>
      <translation>„{field}“ wird durch die Bevölkerung geteilt, enthält aber keine ganzen Zahlen. Ist es schon eine Rate, geben Sie stattdessen die Anzahl an. Andernfalls werden kleine Bevölkerungen nur zum Teil berücksichtigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>With {count} permutations a single zone cannot become a spot, only many together; that takes {needed}.</source>
      <translation>Mit {count} Permutationen kann keine einzelne Zone zum Spot werden, nur viele zusammen; dafür wären {needed} nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Split the zones by region, or merge them.</source>
      <translation>Teilen Sie die Zonen nach Regionen auf, oder fassen Sie sie zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Of the whole map: near 0 by chance, up to about 1 if neighbours are alike, below 0 if they contrast.</source>
      <translation>Der ganzen Karte: bei Zufall nahe 0, bis etwa 1, wenn sich Nachbarn ähneln, unter 0, wenn sie gegensätzlich sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Of Moran's I: how often values that are shuffled among the zones give one so extreme.</source>
      <translation>Von Morans I: wie oft über die Zonen gemischte Werte ein so extremes ergeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Hot spots</source>
      <translation>Hotspots</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The number of zones amid high values.</source>
      <translation>Die Zahl der Zonen inmitten hoher Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Cold spots</source>
      <translation>Coldspots</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The number of zones amid low values.</source>
      <translation>Die Zahl der Zonen inmitten niedriger Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>p-value of any spot</source>
      <translation>p-Wert irgendeines Spots</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The q-value of the clearest zone, which tests whether there is any spot. The finding follows it.</source>
      <translation>Der q-Wert der deutlichsten Zone; er prüft, ob es überhaupt einen Spot gibt. Der Befund folgt ihm.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Permutations for each zone</source>
      <translation>Permutationen je Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The more zones there are, the more it takes for one to stand out.</source>
      <translation>Je mehr Zonen es gibt, desto mehr sind nötig, damit eine hervortritt.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Hot spots (Gi*, local Moran)</source>
      <translation>Hotspots (Gi*, lokaler Moran)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Where do high or low values lie together?</source>
      <translation>Wo liegen hohe oder niedrige Werte beieinander?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Finds the zones whose neighbours have higher or lower values than shuffling would give them. Since every zone is tested, false discoveries are controlled: a map without a pattern seldom shows any spot.</source>
      <translation>Findet die Zonen, deren Nachbarn höhere oder niedrigere Werte haben, als das Mischen ergäbe. Da jede Zone getestet wird, werden falsche Entdeckungen begrenzt: Eine Karte ohne Muster zeigt selten einen Spot.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Raw counts mostly show where people live and which zones are large, so give a population for them. A lone peak is no hot spot; “Cluster scan” finds those too.</source>
      <translation>Bloße Anzahlen zeigen vor allem, wo Menschen wohnen und welche Zonen groß sind; geben Sie dafür also eine Bevölkerung an. Eine einzelne Spitze ist kein Hotspot; die „Clustersuche“ findet auch solche.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>hotspot, cold spot, Getis, Ord, Gi*, LISA, Moran, Anselin, autocorrelation, rate, false discovery</source>
      <translation>Hotspot, Coldspot, Getis, Ord, Gi*, LISA, Moran, Anselin, Autokorrelation, Rate, falsche Entdeckung</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The input, with each zone's statistics and whether it is a spot.</source>
      <translation>Die Eingabe mit den Kennzahlen jeder Zone und der Angabe, ob sie ein Spot ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/zones.py" />
      <source>Most zones touch no other ({count} of {all}). Close the gaps with “Snap geometries to layer”, or give their centroids.</source>
      <translation>Die meisten Zonen berühren keine andere ({count} von {all}). Schließen Sie die Lücken mit „Geometrien auf Layer einrasten“, oder geben Sie ihre Zentroide an.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/zones.py" />
      <source>Zones that touch no other are not tested: {names}.</source>
      <translation>Zonen, die keine andere berühren, werden nicht getestet: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/zones.py" />
      <source>The places are points, so those whose Thiessen cells touch count as neighbours.</source>
      <translation>Die Orte sind Punkte, daher gelten die als Nachbarn, deren Thiessen-Zellen sich berühren.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/zones.py" />
      <source>Several rows lie at one place: {names}. If they are years or groups, set the group field. Otherwise sum them with “Aggregate”.</source>
      <translation>Mehrere Zeilen liegen am selben Ort: {names}. Sind es Jahre oder Gruppen, setzen Sie das Gruppenfeld. Andernfalls summieren Sie sie mit „Aggregieren“.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>{p} over all distances</source>
      <translation>{p} über alle Entfernungen</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>There is no evidence that the {count} places have more or fewer neighbours, within radii of {distances}, than if they lay {chance} ({p}).</source>
      <translation>Es gibt keinen Nachweis, dass die {count} Orte in Radien von {distances} mehr oder weniger Nachbarn haben, als wenn sie {chance} lägen ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>within {distance} a place has on average {observed} others, against {expected} by chance</source>
      <translation>im Umkreis von {distance} hat ein Ort im Mittel {observed} andere, gegenüber {expected} bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The {count} places have fewer neighbours within radii of {fewer}, and more within {more}, than if they lay {chance}: {effect} ({p}).</source>
      <translation>Die {count} Orte haben in Radien von {fewer} weniger und in solchen von {more} mehr Nachbarn, als wenn sie {chance} lägen: {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The {count} places are more clustered than if they lay {chance}, within radii of {more}: {effect} ({p}).</source>
      <translation>Die {count} Orte sind in Radien von {more} stärker geklumpt, als wenn sie {chance} lägen: {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The {count} places are spaced more evenly than if they lay {chance}, within radii of {fewer}: {effect} ({p}).</source>
      <translation>Die {count} Orte sind in Radien von {fewer} gleichmäßiger verteilt, als wenn sie {chance} lägen: {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Pairs are commoner than by chance at distances of {distances}.</source>
      <translation>Häufiger als bei Zufall sind Paare in Abständen von {distances}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Pairs are rarer than by chance at distances of {distances}.</source>
      <translation>Seltener als bei Zufall sind Paare in Abständen von {distances}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>L counts all neighbours within a radius, so what happens at short distances lingers at longer ones. Read the scale of the pattern from g, which takes each distance by itself. Counts allow for the edge.</source>
      <translation>L zählt alle Nachbarn in einem Radius, daher wirkt, was bei kurzen Entfernungen geschieht, bei längeren nach. Lesen Sie den Maßstab des Musters an g ab, das jede Entfernung für sich nimmt. Die Zählungen berücksichtigen den Rand.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Clustering up to the longest distance often means only that some parts of the area are denser than others. To see what remains beyond that, let chance follow the population or the possible sites.</source>
      <translation>Klumpung bis zur längsten Entfernung bedeutet oft nur, dass manche Teile des Gebiets dichter besetzt sind als andere. Um zu sehen, was darüber hinaus bleibt, lassen Sie den Zufall der Bevölkerung oder den möglichen Standorten folgen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Radius of {distance}</source>
      <translation>Radius von {distance}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The circle only shows a radius of {distance}, and marks no cluster.</source>
      <translation>Der Kreis zeigt nur einen Radius von {distance} und markiert keinen Klumpen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>L, less its value by chance</source>
      <translation>L minus Zufallswert</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Above 0, places have more neighbours within that distance than by chance; below 0, fewer.</source>
      <translation>Über 0 haben die Orte mehr Nachbarn in dieser Entfernung als bei Zufall, unter 0 weniger.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Neighbours within a distance (L)</source>
      <translation>Nachbarn im Umkreis (L)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Above the dashed line, pairs at just that distance are commoner than by chance; below it, rarer.</source>
      <translation>Über der gestrichelten Linie sind Paare in genau diesem Abstand häufiger als bei Zufall, darunter seltener.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Pairs at a distance (g)</source>
      <translation>Paare in einem Abstand (g)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Ripley's K is the mean number of other places within a distance of one, over their density, with weights for pairs near the edge; L is √(K/π). The pair correlation g is smoothed by Epanechnikov's kernel, with a half-width of 0.15 √(area/places). Each random pattern is measured in the same way. The p-value and the global envelopes are by extreme rank length, two-sided, and the verdict follows L.</source>
      <translation>Ripleys K ist die mittlere Zahl anderer Orte im Umkreis eines Ortes, geteilt durch ihre Dichte, mit Gewichten für Paare nahe dem Rand; L ist √(K/π). Die Paarkorrelation g wird mit dem Epanechnikov-Kern der Halbbreite 0,15 √(Fläche/Orte) geglättet. Jedes Zufallsmuster wird ebenso gemessen. Der p-Wert und die globalen Einhüllenden beruhen zweiseitig auf der Länge extremer Ränge, und das Testurteil folgt L.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The test cannot tell attraction between places from ground that is uneven in ways chance was not told of.</source>
      <translation>Der Test kann Anziehung zwischen Orten nicht von Ungleichheiten des Raums unterscheiden, die dem Zufall nicht vorgegeben wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Edge correction</source>
      <translation>Randkorrektur</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>How pairs that the edge hides are made up for. The test holds with both, and translation is faster.</source>
      <translation>Wie Paare ausgeglichen werden, die der Rand verbirgt. Der Test gilt mit beiden, und die Translation ist schneller.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Translation</source>
      <translation>Translation</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Isotropic</source>
      <translation>Isotrop</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The mean number of other places within that distance, over their number in a square metre.</source>
      <translation>Die mittlere Zahl anderer Orte in dieser Entfernung, geteilt durch ihre Zahl je Quadratmeter.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>√(K/π), which equals the distance if the places lie evenly at random.</source>
      <translation>√(K/π); gleich der Entfernung, wenn die Orte gleichverteilt zufällig liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>How common pairs at just that distance are, against 1 if the places lie evenly at random.</source>
      <translation>Wie häufig Paare in genau diesem Abstand sind, gegenüber 1, wenn die Orte gleichverteilt zufällig liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>L by chance</source>
      <translation>L bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The mean of the simulated patterns.</source>
      <translation>Das Mittel der simulierten Muster.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>One test over all distances: how often chance gives a curve of L that is so extreme anywhere.</source>
      <translation>Ein Test über alle Entfernungen: wie oft der Zufall eine Kurve von L ergibt, die irgendwo so extrem ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The shortest distance at which L leaves the band of chance.</source>
      <translation>Die kürzeste Entfernung, bei der L das Zufallsband verlässt.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The longest such distance. Since L adds up, it is not the size of the clusters.</source>
      <translation>Die längste solche Entfernung. Da L aufsummiert, ist sie nicht die Größe der Klumpen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Clearest distance</source>
      <translation>Deutlichste Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The one of those at which L is most standard deviations from chance.</source>
      <translation>Diejenige davon, bei der L die meisten Standardabweichungen vom Zufall entfernt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>How many times as many other places as by chance a place has within that distance.</source>
      <translation>Wievielmal so viele andere Orte wie bei Zufall ein Ort in dieser Entfernung hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Longest distance tried</source>
      <translation>Längste geprüfte Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The test says nothing of longer ones.</source>
      <translation>Über längere sagt der Test nichts.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Ripley's functions (K, L, g)</source>
      <translation>Ripleys Funktionen (K, L, g)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>At what distances are the places clustered, or evenly spaced?</source>
      <translation>In welchen Entfernungen sind die Orte geklumpt oder gleichmäßig verteilt?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Counts the neighbours of each place within growing distances, and compares that curve with those of random patterns in your study area. The band is a global envelope: a curve that leaves it anywhere is significant.</source>
      <translation>Zählt die Nachbarn jedes Ortes in wachsenden Entfernungen und vergleicht diese Kurve mit denen von Zufallsmustern in Ihrem Untersuchungsgebiet. Das Band ist eine globale Einhüllende: Eine Kurve, die es irgendwo verlässt, ist signifikant.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Ripley, K function, Besag, L function, pair correlation, scale, multi-distance, envelope, cluster</source>
      <translation>Ripley, K-Funktion, Besag, L-Funktion, Paarkorrelation, Maßstab, Entfernungen, Einhüllende, Cluster</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>The radius around each place.</source>
      <translation>Der Radius um jeden Ort.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{figure} by chance, from</source>
      <translation>{figure} bei Zufall, von</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>The lower edge of the global envelope.</source>
      <translation>Der untere Rand der globalen Einhüllenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{figure} by chance, to</source>
      <translation>{figure} bei Zufall, bis</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>The upper edge of the global envelope.</source>
      <translation>Der obere Rand der globalen Einhüllenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{low} to {high}, with gaps</source>
      <translation>{low} bis {high}, mit Lücken</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{distances} (none longer was tried)</source>
      <translation>{distances} (längere wurden nicht geprüft)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>By chance, a curve leaves the band anywhere in {share} of cases.</source>
      <translation>Durch Zufall verlässt eine Kurve das Band in {share} der Fälle an irgendeiner Stelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/rates.py" />
      <source>many cases lie where there is no population</source>
      <translation>viele Fälle liegen, wo es keine Bevölkerung gibt</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/rates.py" />
      <source>Cases in places with a population of 0, which are left out: {count} of {all}. Merge those places with a neighbour, or take a population that includes visitors.</source>
      <translation>Fälle in Orten mit einer Bevölkerung von 0, die ausgelassen werden: {count} von {all}. Fassen Sie diese Orte mit einem Nachbarn zusammen, oder nehmen Sie eine Bevölkerung einschließlich der Besucher.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/__init__.py" />
      <source>Towns: how large, how far apart?</source>
      <translation>Städte: Wie groß, wie weit entfernt?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>a random location is on average {observed} from a town, against {expected} by chance</source>
      <translation>Ein Zufallspunkt liegt im Mittel {observed} von einer Stadt entfernt, gegenüber {expected} bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>a sampled town is on average {observed} from its neighbour, against {expected} by chance</source>
      <translation>Eine gezogene Stadt liegt im Mittel {observed} von ihrem Nachbarn entfernt, gegenüber {expected} bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>the statistic “{test}” is {observed}, against {expected} by chance</source>
      <translation>Die Prüfgröße „{test}“ beträgt {observed}, gegenüber {expected} bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>{p} over all five tests</source>
      <translation>{p} über alle fünf Tests</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Among five tests, one is significant by chance more often than a single test would be; the finding allows for that. They share one sample of {size} locations and towns, and a larger one detects more.</source>
      <translation>Unter fünf Tests ist häufiger einer zufällig signifikant als bei einem einzelnen Test; der Befund berücksichtigt das. Alle nutzen dieselbe Stichprobe von {size} Zufallspunkten und Städten, und eine größere deckt mehr auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>The classic, χ² and F p-values assume an endless plane, and some tests do not have them.</source>
      <translation>Die klassischen p-Werte und die nach χ² und F setzen eine unbegrenzte Ebene voraus; bei einigen Tests gibt es sie nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>The five tests</source>
      <translation>Die fünf Tests</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Sampled towns</source>
      <translation>Gezogene Städte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Sampled locations</source>
      <translation>Zufallspunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>The sample</source>
      <translation>Die Stichprobe</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Grey dots are the other towns.</source>
      <translation>Graue Punkte sind die übrigen Städte.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Standard deviations from chance</source>
      <translation>Standardabweichungen vom Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>A dot to the left of its band points to clusters, one to the right to even spacing.</source>
      <translation>Ein Punkt links von seinem Band deutet auf Cluster hin, einer rechts davon auf gleichmäßige Abstände.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Distances are measured from locations drawn uniformly in the study area, and from towns drawn without replacement. Each simulation places as many towns at random and draws a new sample, so the p-value allows for the edge and for distances that overlap. The list of towns must be complete.</source>
      <translation>Gemessen wird von Punkten aus, die gleichverteilt im Untersuchungsgebiet gezogen werden, und von Städten aus, die ohne Zurücklegen gezogen werden. Jede Simulation setzt ebenso viele Städte zufällig und zieht eine neue Stichprobe; der p-Wert berücksichtigt daher den Rand und sich überschneidende Abstände. Die Liste der Städte muss vollständig sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>The names follow Weibull (1975). Some books give Pielou's name to an index from locations, and some programs invert Hopkins's ratio, or report H/(1 + H).</source>
      <translation>Die Namen folgen Weibull (1975). Manche Bücher benennen nach Pielou einen Index, der von Zufallspunkten ausgeht, und manche Programme kehren den Hopkins-Quotienten um oder geben H/(1 + H) an.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Sample size</source>
      <translation>Stichprobenumfang</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>How many random locations, and how many towns, to measure from. If not set: a tenth of the towns, 25 at least.</source>
      <translation>Von wie vielen Zufallspunkten und wie vielen Städten aus gemessen wird. Ohne Angabe: ein Zehntel der Städte, mindestens 25.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Order of the further neighbour</source>
      <translation>Ordnung des ferneren Nachbarn</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>The further town in Holgate's two tests. It must be higher than the order of neighbour.</source>
      <translation>Die fernere Stadt in den beiden Holgate-Tests. Der Wert muss höher sein als die Nachbarordnung.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Distance to the nearer town</source>
      <translation>Abstand zur näheren Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>From the location to the town of the chosen order, by default the nearest.</source>
      <translation>Vom Zufallspunkt zur Stadt der gewählten Ordnung, in der Voreinstellung zur nächsten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Distance to the further town</source>
      <translation>Abstand zur ferneren Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>From the location to the town of the further order, by default the second nearest.</source>
      <translation>Vom Zufallspunkt zur ferneren Stadt, standardmäßig der zweitnächsten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Sampled distance tests</source>
      <translation>Abstandstests mit Stichproben</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Do distances from random locations and sampled towns show a random pattern?</source>
      <translation>Sprechen die Abstände, gemessen ab Zufallspunkten und gezogenen Städten, für ein Zufallsmuster?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>The tests of Thompson, Holgate, Pielou and Hopkins, each with its classic p-value and one from random patterns in your study area. Distances from random locations detect empty land, which distances between towns can miss.</source>
      <translation>Die Tests von Thompson, Holgate, Pielou und Hopkins, jeweils mit dem klassischen p-Wert und einem aus Zufallsmustern in Ihrem Untersuchungsgebiet. Abstände von Zufallspunkten aus decken leeres Land auf, das den Abständen zwischen Städten entgehen kann.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>The sample is random, so another seed gives other figures. Choose the test and the sample size beforehand; “Power of the distance tests” helps with both.</source>
      <translation>Die Stichprobe ist zufällig; ein anderer Startwert ergibt also andere Zahlen. Legen Sie Test und Stichprobenumfang vorab fest; „Teststärke der Abstandstests“ hilft bei beidem.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Thompson, Holgate, Pielou, Hopkins, Skellam, empty space, point pattern, random, cluster, sample</source>
      <translation>Thompson, Holgate, Pielou, Hopkins, Skellam, Leerraum, Punktmuster, zufällig, Cluster, Stichprobe</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>The random locations, with their distances to the towns.</source>
      <translation>Die Zufallspunkte, mit ihren Abständen zu den Städten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>One row for each test.</source>
      <translation>Eine Zeile je Test.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The polygons to fill, in any CRS.</source>
      <translation>Die zu füllenden Polygone, in beliebigem KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>A field of the study area. Each value gets a pattern of its own.</source>
      <translation>Ein Feld des Untersuchungsgebiets. Jeder Wert erhält ein eigenes Muster.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Number of places</source>
      <translation>Anzahl der Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>In each region. A lattice gets as nearly this many as will fit.</source>
      <translation>Je Region. Ein Gitter kommt dieser Anzahl so nahe wie möglich.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Pattern</source>
      <translation>Muster</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>In Christaller's hierarchies, each level has 1/K as many places as the one below, counting higher ones in.</source>
      <translation>In Christallers Hierarchien hat jede Stufe 1/K so viele Orte wie die darunter, die höheren Stufen jeweils mitgezählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Random</source>
      <translation>Zufällig</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Square lattice</source>
      <translation>Quadratgitter</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Triangular lattice</source>
      <translation>Dreiecksgitter</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Christaller, K = 3 (market)</source>
      <translation>Christaller, K = 3 (Marktprinzip)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Christaller, K = 4 (transport)</source>
      <translation>Christaller, K = 4 (Verkehrsprinzip)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Christaller, K = 7 (administration)</source>
      <translation>Christaller, K = 7 (Verwaltungsprinzip)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Jitter (share of the spacing)</source>
      <translation>Störung (Anteil des Gitterabstands)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Moves lattice points at random, with this standard deviation: 0.1 blurs the lattice, and 0.5 hides it.</source>
      <translation>Verschiebt die Gitterpunkte zufällig, mit dieser Standardabweichung: 0,1 verwischt das Gitter, 0,5 macht es unkenntlich.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>It is a share of the spacing, such as 0.1, and not a length.</source>
      <translation>Gemeint ist ein Anteil des Gitterabstands, etwa 0,1, und keine Länge.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Clustering</source>
      <translation>Klumpungsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>For clusters: the chance that a group has yet another member. 0.5 gives groups of two on average, 0.9 of ten.</source>
      <translation>Für Cluster: die Wahrscheinlichkeit, dass eine Gruppe noch ein weiteres Mitglied hat. 0,5 ergibt im Mittel Zweiergruppen, 0,9 Zehnergruppen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Spread of a cluster (m)</source>
      <translation>Streuung eines Clusters (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The standard deviation of the members around their centre; with 0 they coincide. If not set: a fifth of the distance between neighbouring clusters.</source>
      <translation>Die Standardabweichung der Mitglieder um ihr Zentrum; bei 0 fallen sie zusammen. Ohne Angabe: ein Fünftel des Abstands zwischen benachbarten Clustern.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Levels</source>
      <translation>Stufen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The number of levels in Christaller's hierarchies.</source>
      <translation>Die Anzahl der Stufen in Christallers Hierarchien.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>All regions together would get more than 5,000,000 places. Ask for fewer in each.</source>
      <translation>Alle Regionen zusammen erhielten mehr als 5.000.000 Orte. Wählen Sie weniger je Region.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The number of places made.</source>
      <translation>Die Anzahl der erzeugten Orte.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Lattice spacing</source>
      <translation>Gitterabstand</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The distance between neighbours in a lattice, before any jitter.</source>
      <translation>Der Abstand zwischen Nachbarn in einem Gitter, vor einer etwaigen Störung.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Level</source>
      <translation>Stufe</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>1 for the lowest level of a hierarchy, and for all places in other patterns.</source>
      <translation>1 für die unterste Stufe einer Hierarchie und für alle Orte in anderen Mustern.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>1,000 at level 1, and K times as much at each higher one. Other patterns draw it from Zipf's law.</source>
      <translation>1.000 auf Stufe 1 und das K-Fache auf jeder höheren. Bei anderen Mustern wird der Wert nach dem Zipf-Gesetz gezogen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Generate a pattern</source>
      <translation>Muster erzeugen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>What would a random, regular or clustered pattern look like in my area?</source>
      <translation>Wie sähe ein zufälliges, regelmäßiges oder geklumptes Muster in meinem Gebiet aus?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Fills any polygon with made-up towns: at random, on a lattice, in one of Christaller's hierarchies, or in clusters. Use them to teach, or to see what the other algorithms make of a pattern that you know.</source>
      <translation>Füllt ein beliebiges Polygon mit fiktiven Städten: zufällig, im Gitter, in einer von Christallers Hierarchien oder in Clustern. Nutzen Sie sie für die Lehre oder um zu sehen, was die anderen Algorithmen aus einem bekannten Muster machen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Random places, and the centres of clusters, can follow a population or keep to possible sites.</source>
      <translation>Zufällige Orte und die Zentren von Clustern können einer Bevölkerung folgen oder sich an mögliche Standorte halten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>simulate, random points, lattice, hexagon, Christaller, central place, cluster, teaching</source>
      <translation>simulieren, Zufallspunkte, Gitter, Sechseck, Christaller, Zentrale Orte, Cluster, Lehre</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Generated places</source>
      <translation>Erzeugte Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Points in the CRS of the study area.</source>
      <translation>Punkte im KBS des Untersuchungsgebiets.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>Streets or other lines in any CRS, for places that can only stand along them. Distances then follow the lines, and chance puts places on them.</source>
      <translation>Straßen oder andere Linien in beliebigem KBS, für Orte, die nur an ihnen liegen können. Entfernungen folgen dann den Linien, und der Zufall setzt Orte auf sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>Distances are those of the shortest routes along the lines, which join at the vertices that they share. Each place counts at the nearest spot of the connected lines; the way there and one-way streets are ignored. No formula gives the expected distance on a network, so D* is the mean distance over its simulated mean.</source>
      <translation>Die Entfernungen sind die der kürzesten Routen entlang der Linien, die sich an gemeinsamen Stützpunkten verbinden. Jeder Ort zählt an der nächsten Stelle der verbundenen Linien; der Weg dorthin und Einbahnstraßen bleiben unberücksichtigt. Für die erwartete Entfernung in einem Netz gibt es keine Formel, daher ist D* die mittlere Entfernung geteilt durch ihr simuliertes Mittel.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>the roads reach far beyond the places</source>
      <translation>die Straßen reichen weit über die Orte hinaus</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>the places stand too far from the lines for so slight a pattern</source>
      <translation>die Orte liegen für ein so schwaches Muster zu weit von den Linien</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>Chance puts places on {length} of road.</source>
      <translation>Der Zufall setzt Orte auf {length} Straße.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>Only {share} of the roads on which chance puts places lie among the real ones, which alone makes these seem clustered. Give the area that the layer of places covers as the study area.</source>
      <translation>Nur {share} der Straßen, auf die der Zufall Orte setzt, liegen zwischen den wirklichen Orten; schon das lässt diese geklumpt erscheinen. Geben Sie das Gebiet, das der Layer der Orte abdeckt, als Untersuchungsgebiet an.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>The places stand on average {leg} from the lines, and chance puts them right on them. That alone can change the distances by as much as they depart from chance. Let chance follow the buildings, the addresses or the places of all groups, which are then tied to the lines alike.</source>
      <translation>Die Orte liegen im Mittel {leg} von den Linien entfernt, der Zufall setzt sie aber genau darauf. Schon das kann die Entfernungen so stark ändern, wie sie vom Zufall abweichen. Lassen Sie den Zufall den Gebäuden, den Adressen oder den Orten aller Gruppen folgen, die dann ebenso an die Linien angebunden werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>{p} over all {count} orders of neighbour</source>
      <translation>{p} über alle {count} Nachbarordnungen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>A place is on average {observed} from its nearest neighbour; at random it would be {expected}.</source>
      <translation>Ein Ort liegt im Mittel {observed} von seinem nächsten Nachbarn entfernt; bei zufälliger Lage wären es {expected}.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The finding weighs all orders together. The p-value and verdict below are the nearest neighbour's.</source>
      <translation>Der Befund berücksichtigt alle Ordnungen gemeinsam. Der p-Wert und das Testurteil unten gelten für den nächsten Nachbarn.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Spacing by order of neighbour</source>
      <translation>Abstände nach Nachbarordnung</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>D*, adjusted</source>
      <translation>D*, korrigiert</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Relative distance D*</source>
      <translation>Relativer Abstand D*</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Red places are nearer to a neighbour than chance would have it, blue ones further.</source>
      <translation>Rote Orte liegen einem Nachbarn näher als zufällig zu erwarten, blaue ferner.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Red places are nearer to a neighbour than on even ground, blue ones further. This is no test.</source>
      <translation>Rote Orte liegen einem Nachbarn näher als auf gleichförmigem Grund, blaue ferner. Das ist kein Test.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Neighbour</source>
      <translation>Nachbar</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The band holds {share} of the random patterns at each order taken alone, so among many orders one may leave it by chance.</source>
      <translation>Das Band enthält {share} der Zufallsmuster, für jede Ordnung einzeln betrachtet; unter vielen Ordnungen kann daher eine zufällig außerhalb liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Distance to the nearest neighbour</source>
      <translation>Abstand zum nächsten Nachbarn</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The curve holds for an endless random pattern. Even spacing lacks short distances.</source>
      <translation>Die Kurve gilt für ein unbegrenztes Zufallsmuster. Bei gleichmäßiger Verteilung fehlen kurze Abstände.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The curve is the mean of simulated patterns. Even spacing lacks short distances.</source>
      <translation>Die Kurve ist das Mittel simulierter Muster. Bei gleichmäßiger Verteilung fehlen kurze Abstände.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The mean distance from each place to its nearest neighbour is compared with that of random patterns of as many points in the same study area. The p-value is the share of them that are at least as extreme, counting the observed pattern as one, and doubled for a two-sided test.</source>
      <translation>Der mittlere Abstand jedes Ortes zu seinem nächsten Nachbarn wird mit dem von Zufallsmustern aus ebenso vielen Punkten im selben Untersuchungsgebiet verglichen. Der p-Wert ist der Anteil der Muster, die mindestens ebenso extrem sind, wobei das beobachtete mitzählt; beim zweiseitigen Test wird er verdoppelt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The test assumes that the list of places is complete. It cannot tell attraction between places from ground that is more favourable in some parts than chance was told.</source>
      <translation>Der Test setzt voraus, dass die Liste der Orte vollständig ist. Er kann Anziehung zwischen den Orten nicht von ungleicher Standortgunst unterscheiden, die im Zufallsmodell fehlt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Highest order of neighbour</source>
      <translation>Höchste Nachbarordnung</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>1 measures the distance to the nearest neighbour; 3 also that to the second and third nearest.</source>
      <translation>1 misst den Abstand zum nächsten Nachbarn, 3 auch den zum zweit- und drittnächsten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Distance to neighbour {k}</source>
      <translation>Abstand zu Nachbar {k}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The same for further neighbours, up to the highest order.</source>
      <translation>Dasselbe für weitere Nachbarn, bis zur höchsten Ordnung.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The distance to the nearest other place: straight, or along the roads.</source>
      <translation>Die Entfernung zum nächsten anderen Ort: in Luftlinie oder entlang der Straßen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Nearest neighbour</source>
      <translation>Nächster Nachbar</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The id of that place.</source>
      <translation>Die ID dieses Ortes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>That distance over the one expected in a random pattern: below 1 crowded, above 1 isolated.</source>
      <translation>Dieser Abstand geteilt durch den in einem Zufallsmuster erwarteten: unter 1 gedrängt, über 1 isoliert.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Nearest neighbours (D*)</source>
      <translation>Nächste-Nachbarn-Analyse (D*)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Are the places spread at random, evenly or in clusters?</source>
      <translation>Sind die Orte zufällig, gleichmäßig oder geklumpt verteilt?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Compares the mean distance to the nearest neighbour with that of a random pattern. The ratio is Clark and Evans's D*: below 1 clustered, about 1 random, above 1 even.</source>
      <translation>Vergleicht den mittleren Abstand zum nächsten Nachbarn mit dem eines Zufallsmusters. Das Verhältnis ist D* nach Clark und Evans: unter 1 geklumpt, um 1 zufällig, über 1 gleichmäßig.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Shops and accidents lie along streets, so in the plane they always look clustered. Choose the streets as “Roads”, under the advanced parameters, to measure along them, against random places on them.</source>
      <translation>Geschäfte und Unfälle liegen an Straßen und wirken in der Ebene daher immer geklumpt. Wählen Sie das Netz unter den fortgeschrittenen Parametern als „Straßen“, um entlang der Straßen zu messen und mit zufälligen Orten darauf zu vergleichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>nearest neighbor, Clark, Evans, Donnelly, point pattern, cluster, random, regular, spacing</source>
      <translation>nächster Nachbar, Nearest Neighbour, Clark, Evans, Donnelly, Punktmuster, Cluster, zufällig, regelmäßig, Abstand</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Places with neighbour distances</source>
      <translation>Orte mit Nachbarabständen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The input, with each place's distance to its neighbours.</source>
      <translation>Die Eingabe, mit den Abständen jedes Ortes zu seinen Nachbarn.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The figures of the summary for the first, second and further neighbours.</source>
      <translation>Die Kennzahlen der Zusammenfassung für den ersten, den zweiten und weitere Nachbarn.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The line through the {count} towns has an exponent of {line}, but their sizes are rounded too coarsely for a test.</source>
      <translation>Die Gerade durch die {count} Städte hat den Exponenten {line}, doch ihre Größen sind für einen Test zu grob gerundet.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>There is no evidence against a power law ({p}).</source>
      <translation>Eine Abweichung von einem Potenzgesetz ist nicht nachweisbar ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>No power law fits them ({p}).</source>
      <translation>Kein Potenzgesetz passt zu ihnen ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The sizes of the {count} towns follow neither Zipf's law nor another power law ({p}), so the line's exponent of {line} is only a rough description.</source>
      <translation>Die Größen der {count} Städte folgen weder dem Zipf-Gesetz noch einem anderen Potenzgesetz ({p}); der Exponent {line} der Geraden ist daher nur eine grobe Beschreibung.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>the exponent is {line} by least squares and {tested} by maximum likelihood</source>
      <translation>Der Exponent beträgt {line} nach kleinsten Quadraten und {tested} nach Maximum Likelihood</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The sizes of the {count} towns show no evidence against Zipf's exponent of 1: {estimates} ({p}).</source>
      <translation>Die Größen der {count} Städte liefern keinen Nachweis gegen den Zipf-Exponenten 1: {estimates} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The estimates disagree on whether the {count} towns differ more or less in size than Zipf's law, with its exponent of 1, would have it: {estimates} ({p}).</source>
      <translation>Die Schätzungen widersprechen sich darin, ob sich die {count} Städte in der Größe mehr oder weniger unterscheiden als nach dem Zipf-Gesetz mit seinem Exponenten 1: {estimates} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The {count} towns differ more in size than Zipf's law would have it: {estimates}, against 1 ({p}).</source>
      <translation>Die {count} Städte unterscheiden sich in der Größe stärker als nach dem Zipf-Gesetz: {estimates}, gegenüber 1 ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The {count} towns are more alike in size than Zipf's law would have it: {estimates}, against 1 ({p}).</source>
      <translation>Die {count} Städte sind sich in der Größe ähnlicher als nach dem Zipf-Gesetz: {estimates}, gegenüber 1 ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>Stray small towns, below a gap in the sizes: {count}. They count for the line, but not for the tests, which they could decide alone. Set “Smallest size” to leave them out altogether.</source>
      <translation>Vereinzelte kleine Städte unterhalb einer Lücke in den Größen: {count}. Sie gehen in die Gerade ein, aber nicht in die Tests, die sie allein entscheiden könnten. Setzen Sie „Mindestgröße“, um sie ganz auszulassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The sizes are multiples of {step}. The tests take them as rounded to the nearest, not cut down, and use the {count} towns above the lowest rounded size.</source>
      <translation>Die Größen sind Vielfache von {step}. Die Tests behandeln sie als auf den nächsten Wert gerundet, nicht als abgerundet, und verwenden die {count} Städte oberhalb der kleinsten gerundeten Größe.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Along the fitted line, a town of twice the rank is smaller by a factor of {factor}; Zipf's law gives 2.</source>
      <translation>Auf der angepassten Geraden ist eine Stadt mit doppelter Rangzahl um den Faktor {factor} kleiner; das Zipf-Gesetz ergibt 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>As no power law fits, the exponents are only rough descriptions, and they will change with the smallest size. Try a higher one, above any bend in the chart.</source>
      <translation>Da kein Potenzgesetz passt, sind die Exponenten nur grobe Beschreibungen und ändern sich mit der Mindestgröße. Versuchen Sie eine höhere, oberhalb eines etwaigen Knicks im Diagramm.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Log residual</source>
      <translation>Log-Residuum</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Circles show size. Blue towns are larger than the line gives for their rank, red ones smaller.</source>
      <translation>Die Kreise zeigen die Größe. Blaue Städte sind größer, als die Gerade für ihren Rang ergibt, rote kleiner.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Fitted</source>
      <translation>Angepasst</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Zipf's law</source>
      <translation>Zipf-Gesetz</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>A power law is a straight line here. Zipf's line is drawn through the smallest town of the main body.</source>
      <translation>Ein Potenzgesetz ist hier eine Gerade. Die Zipf-Gerade verläuft durch die kleinste Stadt der Hauptgruppe.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Size against rank</source>
      <translation>Größe nach Rang</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>The largest towns</source>
      <translation>Die größten Städte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Town</source>
      <translation>Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Fitted size</source>
      <translation>Größe laut Modell</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>The line is fitted to the logarithms of size and rank by least squares. Gabaix and Ibragimov's estimate takes ½ from each rank. The test of Zipf's law is two-sided, by maximum likelihood. The test of a power law compares the Kolmogorov-Smirnov distance from the fitted Pareto law with that of samples drawn from it.</source>
      <translation>Die Gerade wird nach der Methode der kleinsten Quadrate an die Logarithmen von Größe und Rang angepasst. Die Schätzung nach Gabaix und Ibragimov zieht von jedem Rang ½ ab. Der Test des Zipf-Gesetzes ist zweiseitig und beruht auf Maximum-Likelihood. Der Test auf ein Potenzgesetz vergleicht den Kolmogorow-Smirnow-Abstand zur angepassten Pareto-Verteilung mit dem von Stichproben, die aus ihr gezogen werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Both tests assume that the sizes are independent, and that no town above the smallest is missing. They pass over a few stray small towns, and allow for rounding if nine sizes in ten share it. Choosing the smallest size by the result makes the p-values too high.</source>
      <translation>Beide Tests setzen voraus, dass die Größen unabhängig sind und oberhalb der kleinsten keine Stadt fehlt. Sie übergehen einige vereinzelte kleine Städte und berücksichtigen eine Rundung, wenn neun von zehn Größen sie aufweisen. Wird die Mindestgröße nach dem Ergebnis gewählt, fallen die p-Werte zu hoch aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Towns as points or polygons, or a table without geometry.</source>
      <translation>Städte als Punkte oder Polygone, oder eine Tabelle ohne Geometrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Smallest size</source>
      <translation>Mindestgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Smaller towns are left out. The rule seldom holds for villages, or where the list of towns is incomplete.</source>
      <translation>Kleinere Städte werden ausgelassen. Die Regel gilt selten für Dörfer oder dort, wo die Liste der Städte unvollständig ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The size of “{name}” is the sum of all others. If it is a row of totals, remove it.</source>
      <translation>Die Größe von „{name}“ ist die Summe aller anderen. Falls dies eine Summenzeile ist, entfernen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>below the smallest size</source>
      <translation>unter der Mindestgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Fitted largest size α</source>
      <translation>Maximalgröße laut Modell α</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The size that the fitted line, size = α / rank^β, gives the first town.</source>
      <translation>Die Größe, die die angepasste Gerade, Größe = α / Rang^β, für die erste Stadt ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Steepness β</source>
      <translation>Steilheit β</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>How fast size falls with rank: 1 under Zipf's law, more if the large towns dominate.</source>
      <translation>Wie schnell die Größe mit dem Rang abnimmt: 1 nach dem Zipf-Gesetz, mehr, wenn die großen Städte dominieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>How closely the towns follow the line. It is high for almost any ranked sizes, so it proves little.</source>
      <translation>Wie eng die Städte der Geraden folgen. Der Wert ist bei fast allen nach Rang geordneten Größen hoch und beweist daher wenig.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Coefficient μ</source>
      <translation>Koeffizient μ</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The same line as a count: μ / size^ν towns have that size or more.</source>
      <translation>Dieselbe Gerade als Anzahl: μ / Größe^ν Städte haben mindestens diese Größe.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Exponent ν, least squares</source>
      <translation>Exponent ν, kleinste Quadrate</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>1/β, as in the older literature. It is biased in small samples.</source>
      <translation>1/β, wie in der älteren Literatur. Bei kleinen Stichproben ist er verzerrt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Exponent ν, Gabaix-Ibragimov</source>
      <translation>Exponent ν, Gabaix-Ibragimov</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>With that bias corrected: 1 under Zipf's law, less if sizes are more unequal, more if they are more alike.</source>
      <translation>Um diese Verzerrung bereinigt: 1 nach dem Zipf-Gesetz, weniger bei ungleicheren Größen, mehr bei ähnlicheren.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Standard error of ν</source>
      <translation>Standardfehler von ν</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The Gabaix-Ibragimov exponent is uncertain by about twice this.</source>
      <translation>Der Exponent nach Gabaix-Ibragimov ist etwa um das Doppelte dieses Wertes unsicher.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Exponent ν, maximum likelihood</source>
      <translation>Exponent ν, Maximum-Likelihood</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The most precise estimate if sizes follow a power law. It gives the many small towns most weight.</source>
      <translation>Die genaueste Schätzung, wenn die Größen einem Potenzgesetz folgen. Sie gibt den vielen kleinen Städten das meiste Gewicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Primacy</source>
      <translation>Primatindex</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The largest size over the second largest; Zipf's law gives 2.</source>
      <translation>Die Größe der größten Stadt geteilt durch die der zweitgrößten; das Zipf-Gesetz ergibt 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>p-value, Zipf's law</source>
      <translation>p-Wert, Zipf-Gesetz</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Tests ν = 1, allowing for rounding and stray villages. A small value speaks against Zipf's law.</source>
      <translation>Prüft ν = 1 unter Berücksichtigung von Rundung und vereinzelten Dörfern. Ein kleiner Wert spricht gegen das Zipf-Gesetz.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>p-value, power law</source>
      <translation>p-Wert, Potenzgesetz</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>A small value says that the sizes follow no power law at all, whatever the exponent.</source>
      <translation>Ein kleiner Wert besagt, dass die Größen überhaupt keinem Potenzgesetz folgen, gleich mit welchem Exponenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Towns tested</source>
      <translation>Getestete Städte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>All but stray small ones and, if sizes are rounded, those of the lowest rounded size.</source>
      <translation>Alle außer vereinzelten kleinen und, bei gerundeten Größen, denen mit der kleinsten gerundeten Größe.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Exponent ν, as tested</source>
      <translation>Exponent ν, wie getestet</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The maximum likelihood exponent of those towns.</source>
      <translation>Der Maximum-Likelihood-Exponent dieser Städte.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>p-value, Zipf's law, all sizes</source>
      <translation>p-Wert, Zipf-Gesetz, alle Größen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The same test with every size taken as it is. One village, or rounding, can decide it.</source>
      <translation>Derselbe Test mit allen Größen, so wie sie sind. Ein einziges Dorf oder die Rundung kann ihn entscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>p-value, power law, all sizes</source>
      <translation>p-Wert, Potenzgesetz, alle Größen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>1 for the largest. Equal sizes share a rank.</source>
      <translation>1 für die größte. Gleiche Größen teilen sich einen Rang.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The size that the line gives this rank.</source>
      <translation>Die Größe, die die Gerade für diesen Rang ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>ln(size / fitted size): 0.1 is about 10% larger than the line says.</source>
      <translation>ln(Größe / Größe laut Modell): 0,1 ist etwa 10 % größer, als die Gerade ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Rank-size rule</source>
      <translation>Rang-Größen-Regel</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Do the sizes of the towns follow Zipf's law?</source>
      <translation>Folgen die Größen der Städte dem Zipf-Gesetz?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>By Zipf's law the second town has half the size of the first, the third a third, and so on. This fits the rule in three ways, and tests both whether its exponent is 1 and whether any power law fits.</source>
      <translation>Nach dem Zipf-Gesetz ist die zweite Stadt halb so groß wie die erste, die dritte ein Drittel so groß und so weiter. Die Regel wird auf drei Arten angepasst; getestet wird, ob ihr Exponent 1 ist und ob überhaupt ein Potenzgesetz passt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The result depends on what counts as a town. Merge suburbs with their city first, if you can.</source>
      <translation>Das Ergebnis hängt davon ab, was als Stadt zählt. Fassen Sie Vororte möglichst vorher mit ihrer Kernstadt zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Zipf, Pareto, power law, rank size, primacy, city size, hierarchy, Gabaix</source>
      <translation>Zipf, Pareto, Potenzgesetz, Rang-Größen-Regel, Primatstadt, Stadtgröße, Hierarchie, Gabaix</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Ranked towns</source>
      <translation>Städte mit Rang</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The input, with each town's rank and its departure from the line.</source>
      <translation>Die Eingabe, mit dem Rang jeder Stadt und ihrer Abweichung von der Geraden.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Holgate's ratio</source>
      <translation>Holgate-Quotient</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Holgate's correlation</source>
      <translation>Holgate-Korrelation</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Test</source>
      <translation>Test</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>The name of the test.</source>
      <translation>Der Name des Tests.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>The number of random locations, and of sampled towns.</source>
      <translation>Die Anzahl der Zufallspunkte und ebenso der gezogenen Städte.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>The observed value; in metres for Thompson's and Pielou's tests.</source>
      <translation>Der beobachtete Wert; bei den Tests von Thompson und Pielou in Metern.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Its value in an endless random pattern.</source>
      <translation>Der Wert in einem unbegrenzten Zufallsmuster.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Simulated mean</source>
      <translation>Simulierter Mittelwert</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Its mean in random patterns in this very area.</source>
      <translation>Der Mittelwert in Zufallsmustern in genau diesem Gebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Standard errors between the statistic and its expected value, ignoring edges.</source>
      <translation>Die Differenz zwischen Prüfgröße und Erwartungswert in Standardfehlern, ohne Randkorrektur.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>p-value, χ² or F</source>
      <translation>p-Wert, χ² oder F</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Exact only in an endless plane. In a real area it can be far too small.</source>
      <translation>Nur in einer unbegrenzten Ebene exakt. In einem realen Gebiet kann er viel zu klein sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>p-value, {test}</source>
      <translation>p-Wert, {test}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>From random patterns in this very area.</source>
      <translation>Aus Zufallsmustern in genau diesem Gebiet.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Mean distance from a random location to a town. Clusters make it longer.</source>
      <translation>Mittlerer Abstand von einem Zufallspunkt zu einer Stadt. Cluster vergrößern ihn.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Mean ratio of the squared distances from a location to a nearer and a further town. Clusters raise it.</source>
      <translation>Mittlerer Quotient der quadrierten Abstände von einem Zufallspunkt zu einer näheren und einer ferneren Stadt. Cluster erhöhen ihn.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Mean distance from a sampled town to its neighbour. Clusters make it shorter.</source>
      <translation>Mittlerer Abstand von einer Stadt der Stichprobe zu ihrem Nachbarn. Cluster verkleinern ihn.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Squared distances from locations over those from towns: about 1 if random. Clusters raise it.</source>
      <translation>Quadrierte Abstände von Zufallspunkten aus, geteilt durch die von Städten aus: etwa 1 bei zufälliger Lage. Cluster erhöhen den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Correlation of the squared distances from a location to a nearer and a further town. Clusters raise it.</source>
      <translation>Korrelation der quadrierten Abstände von einem Zufallspunkt zu einer näheren und einer ferneren Stadt. Cluster erhöhen sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>{count} places</source>
      <translation>{count} Orte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>the nearest neighbour is on average {observed} away, against {expected} by chance</source>
      <translation>Der nächste Nachbar ist im Mittel {observed} entfernt, gegenüber {expected} bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>neighbour {k} is on average {observed} away, against {expected} by chance</source>
      <translation>Nachbar {k} ist im Mittel {observed} entfernt, gegenüber {expected} bei Zufall</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>The {places} are spaced more evenly than if they lay {chance}: {effect} ({p}).</source>
      <translation>Die {places} sind gleichmäßiger verteilt, als wenn sie {chance} lägen: {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>The {places} are more clustered than if they lay {chance}: {effect} ({p}).</source>
      <translation>Die {places} sind stärker geklumpt, als wenn sie {chance} lägen: {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>There is no evidence that the {places} are spaced more evenly than if they lay {chance}: {effect} ({p}).</source>
      <translation>Es ist nicht nachweisbar, dass die {places} gleichmäßiger verteilt sind, als wenn sie {chance} lägen: {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>There is no evidence that the {places} are more clustered than if they lay {chance}: {effect} ({p}).</source>
      <translation>Es ist nicht nachweisbar, dass die {places} stärker geklumpt sind, als wenn sie {chance} lägen: {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>There is no evidence that the {places} are spaced otherwise than if they lay {chance}: {effect} ({p}).</source>
      <translation>Es ist nicht nachweisbar, dass die {places} anders verteilt sind, als wenn sie {chance} lägen: {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>Another result points the other way: {effect}.</source>
      <translation>Ein anderes Ergebnis weist in die Gegenrichtung: {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/parameters.py" />
      <source>Order of neighbour</source>
      <translation>Nachbarordnung</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/parameters.py" />
      <source>1 measures the distance to the nearest town, 2 that to the second nearest.</source>
      <translation>1 misst den Abstand zur nächsten Stadt, 2 den zur zweitnächsten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>How far, on average, a place is from its neighbour.</source>
      <translation>Wie weit ein Ort im Mittel von seinem Nachbarn entfernt ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>Expected distance</source>
      <translation>Erwartete Entfernung</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>The mean distance in an endless random pattern of the same density; along roads, in the simulated ones.</source>
      <translation>Die mittlere Entfernung in einem unbegrenzten Zufallsmuster gleicher Dichte; entlang von Straßen in den simulierten Mustern.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>Mean over expected distance: 0 if all coincide, 1 if random, 2.15 on a triangular lattice. Edges inflate it.</source>
      <translation>Mittlerer geteilt durch erwarteten Abstand: 0, wenn alle Orte zusammenfallen, 1 bei zufälliger Lage, 2,15 im Dreiecksgitter. Randeffekte erhöhen den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>Mean distance over that of random patterns in this very area. This is the D* to compare between areas.</source>
      <translation>Mittlerer Abstand geteilt durch den von Zufallsmustern in genau diesem Gebiet. Dieses D* eignet sich zum Vergleich zwischen Gebieten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>D*, Donnelly</source>
      <translation>D*, Donnelly</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>D* with Donnelly's edge correction, which is made for rectangles and overcorrects on a ragged coast.</source>
      <translation>D* mit Donnellys Randkorrektur, die für Rechtecke gedacht ist und an einer zerklüfteten Küste überkorrigiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>Standard errors between the mean and the expected distance, ignoring edges.</source>
      <translation>Die Differenz zwischen mittlerem und erwartetem Abstand in Standardfehlern, ohne Randkorrektur.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>1 for the nearest, 2 for the next.</source>
      <translation>1 für den nächsten, 2 für den zweitnächsten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>p-value, all together</source>
      <translation>p-Wert, Gesamttest</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>One test over all orders, statistics or classes, from the same simulations. The finding follows it.</source>
      <translation>Ein Test über alle Ordnungen, Prüfgrößen oder Klassen, aus denselben Simulationen. Der Befund richtet sich nach ihm.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>p-value, among all rows</source>
      <translation>p-Wert, über alle Zeilen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>How often chance gives so extreme a result in any of the rows. Use it if you pick a row by its result.</source>
      <translation>Wie oft der Zufall in irgendeiner der Zeilen ein so extremes Ergebnis liefert. Verwenden Sie diesen Wert, wenn Sie eine Zeile nach ihrem Ergebnis auswählen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>Several tests are combined by the most extreme rank that the observed pattern has in any of them, which is compared with that of each simulated pattern.</source>
      <translation>Mehrere Tests werden über den extremsten Rang zusammengefasst, den das beobachtete Muster in einem von ihnen hat; er wird mit dem jedes simulierten Musters verglichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Size at least</source>
      <translation>Größe ab</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The class holds all towns of this size or more.</source>
      <translation>Die Klasse umfasst alle Städte ab dieser Größe.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Towns</source>
      <translation>Städte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The number of towns in the class.</source>
      <translation>Die Anzahl der Städte in der Klasse.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>D*, Weibull</source>
      <translation>D*, Weibull</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>D* with the density of n − 1 towns, as in Weibull (1975).</source>
      <translation>D* mit der Dichte von n − 1 Städten, wie bei Weibull (1975).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>p-value, shuffled sizes</source>
      <translation>p-Wert, vertauschte Größen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Tests whether these towns are spaced otherwise than as many towns of any size. It is 1 for all towns.</source>
      <translation>Testet, ob diese Städte andere Abstände haben als ebenso viele Städte beliebiger Größe. Für die Gesamtheit der Städte ist er 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Too few towns in this class.</source>
      <translation>Zu wenige Städte in dieser Klasse.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Distance to a larger town</source>
      <translation>Abstand zu größerer Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The distance to the nearest strictly larger town, or growth pole; by the earlier sizes, if those are given.</source>
      <translation>Der Abstand zur nächsten echt größeren Stadt oder zum nächsten Wachstumspol; nach den früheren Größen, falls diese angegeben sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Nearest larger town</source>
      <translation>Nächste größere Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Growth</source>
      <translation>Wachstum</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>ln(size / earlier size): 0.1 is about 10% of growth.</source>
      <translation>ln(Größe / frühere Größe): 0,1 sind etwa 10 % Wachstum.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The id of the town.</source>
      <translation>Die ID der Stadt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The size of the town.</source>
      <translation>Die Größe der Stadt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Size of the larger town</source>
      <translation>Größe der größeren Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The size of the town at the other end.</source>
      <translation>Die Größe der Stadt am anderen Ende.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Slope of spacing on size</source>
      <translation>Steigung Abstand–Größe</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>How fast the mean distance grows with the size of the class, both as logarithms.</source>
      <translation>Wie schnell der mittlere Abstand mit der Größe der Klasse wächst, beide logarithmiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Expected slope</source>
      <translation>Erwartete Steigung</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The slope for randomly placed towns that obey the fitted rank-size rule: ν/2.</source>
      <translation>Die Steigung für zufällig gelegene Städte, die der angepassten Rang-Größen-Regel folgen: ν/2.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Spacing constant γ</source>
      <translation>Abstandskonstante γ</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Such towns, of size P or more, would be γ·P^(ν/2) apart.</source>
      <translation>Solche Städte lägen ab der Größe P im Abstand γ·P^(ν/2) voneinander.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Growth and distance, ρ</source>
      <translation>Wachstum und Abstand, ρ</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Rank correlation of growth with the distance to a larger town. Compare it with the expected ρ, not with 0.</source>
      <translation>Rangkorrelation des Wachstums mit dem Abstand zu einer größeren Stadt. Vergleichen Sie sie mit dem erwarteten ρ, nicht mit 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Expected ρ</source>
      <translation>Erwartetes ρ</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>What size alone would give, large towns being far from larger ones. A lower ρ: nearer towns grew more.</source>
      <translation>Was die Größe allein ergäbe, da große Städte weit von noch größeren entfernt liegen. Ein kleineres ρ bedeutet: Nähere Städte sind stärker gewachsen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>p-value, growth</source>
      <translation>p-Wert, Wachstum</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Two-sided test of ρ among towns of like size. It allows for neighbours that grow alike.</source>
      <translation>Zweiseitiger Test von ρ unter Städten ähnlicher Größe. Er berücksichtigt, dass Nachbarn ähnlich wachsen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>ρ among towns of like size</source>
      <translation>ρ unter Städten ähnlicher Größe</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The correlation with size taken out. Below 0, the towns near a larger one grew more.</source>
      <translation>Die um die Größe bereinigte Korrelation. Unter 0 sind die Städte nahe einer größeren stärker gewachsen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Effective number of towns</source>
      <translation>Effektive Anzahl der Städte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>How many independent towns would tell as much about that correlation.</source>
      <translation>Wie viele unabhängige Städte ebenso viel über diese Korrelation aussagen würden.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>p-value, independent growth</source>
      <translation>p-Wert, unabhängiges Wachstum</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>From shuffling growth among towns of like size. It is too small if neighbours grow alike, as most do.</source>
      <translation>Aus dem Vertauschen des Wachstums unter Städten ähnlicher Größe. Er ist zu klein, wenn Nachbarn ähnlich wachsen, was meist der Fall ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>{first} to {last}</source>
      <translation>{first} bis {last}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>{first} or {second}</source>
      <translation>{first} oder {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>No size class has enough towns. Choose lower thresholds.</source>
      <translation>Keine Größenklasse hat genügend Städte. Wählen Sie niedrigere Größenschwellen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>The size classes were measured, but without simulations there is no verdict.</source>
      <translation>Die Größenklassen wurden ausgewertet, doch ohne Simulationen gibt es kein Testurteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>from a size of {size} up, {effect}</source>
      <translation>Ab der Größe {size} gilt: {effect}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>{p} over all {count} classes</source>
      <translation>{p} über alle {count} Klassen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>towns with a minimum size of {sizes}</source>
      <translation>Städte mit einer Mindestgröße von {sizes}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, towns are spaced more evenly than chance would give.</source>
      <translation>Bei einer Mindestgröße von {sizes} sind die Städte gleichmäßiger verteilt als zufällig zu erwarten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, towns are more clustered than chance would give.</source>
      <translation>Bei einer Mindestgröße von {sizes} sind die Städte stärker geklumpt als zufällig zu erwarten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, there is no such evidence.</source>
      <translation>Bei einer Mindestgröße von {sizes} fehlt ein solcher Nachweis.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, towns lie further apart than if sizes were shuffled.</source>
      <translation>Bei einer Mindestgröße von {sizes} liegen die Städte weiter auseinander als bei zufällig vertauschten Größen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, towns lie closer together than if sizes were shuffled.</source>
      <translation>Bei einer Mindestgröße von {sizes} liegen die Städte näher beieinander als bei zufällig vertauschten Größen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>There is no evidence that the large towns are spaced otherwise than if sizes were shuffled.</source>
      <translation>Es ist nicht nachweisbar, dass die großen Städte andere Abstände haben als bei zufällig vertauschten Größen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>Growth cannot be related to distance: too few towns have an earlier size, or nothing varies.</source>
      <translation>Das Wachstum lässt sich nicht auf den Abstand beziehen: Zu wenige Städte haben eine frühere Größe, oder die Werte variieren nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>a town of at least {size}</source>
      <translation>einer Stadt der Größe {size} oder mehr</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>a larger town</source>
      <translation>einer größeren Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>rank correlation with distance {rho}, {p}</source>
      <translation>Rangkorrelation mit dem Abstand {rho}; {p}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>Among towns of like size, there is no evidence that growth goes with the distance to {pole} ({figures}).</source>
      <translation>Unter Städten ähnlicher Größe ist kein Zusammenhang zwischen dem Wachstum und dem Abstand zu {pole} nachweisbar ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>Among towns of like size, those near {pole} grew more, or shrank less ({figures}).</source>
      <translation>Unter Städten ähnlicher Größe sind die in der Nähe {pole} stärker gewachsen oder weniger geschrumpft ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>Among towns of like size, those far from {pole} grew more, or shrank less ({figures}).</source>
      <translation>Unter Städten ähnlicher Größe sind die weit von {pole} entfernten stärker gewachsen oder weniger geschrumpft ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>The test allows for neighbours that grow alike, and counts the {towns} towns as {count} independent ones. A correlation does not show a cause.</source>
      <translation>Der Test berücksichtigt, dass Nachbarn ähnlich wachsen, und wertet die {towns} Städte als {count} unabhängige. Eine Korrelation belegt keine Ursache.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>Size thresholds</source>
      <translation>Größenschwellen</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>A list such as 2000; 5000; 10000. Each makes a class of all towns of that size or more. If not set: 1,000, 2,000, 5,000, 10,000 and so on, as far as the towns reach.</source>
      <translation>Eine Liste wie 2000; 5000; 10000. Jeder Wert bildet eine Klasse aller Städte ab dieser Größe. Ohne Angabe: 1.000, 2.000, 5.000, 10.000 und so weiter, so weit die Stadtgrößen reichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>Earlier population field</source>
      <translation>Feld der früheren Einwohnerzahl</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>The size at an earlier census, to test whether growth depends on the distance to a larger town.</source>
      <translation>Die Größe bei einer früheren Zählung, um zu testen, ob das Wachstum vom Abstand zu einer größeren Stadt abhängt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>Smallest size of a growth pole</source>
      <translation>Mindestgröße eines Wachstumspols</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>Distances are measured only to larger towns of at least this size; by the earlier sizes, if those are given. Growth is then tested among the smaller towns. If not set, any larger town counts.</source>
      <translation>Abstände werden nur zu größeren Städten mit mindestens dieser Größe gemessen; nach den früheren Größen, falls diese angegeben sind. Das Wachstum wird dann unter den kleineren Städten getestet. Ohne Angabe zählt jede größere Stadt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Each class holds the larger ones too, so their tests are not independent. A dash: no result.</source>
      <translation>Jede Klasse enthält auch die größeren, ihre Tests sind also nicht unabhängig. Ein Strich: kein Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Spacing by size class</source>
      <translation>Abstände nach Größenklasse</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>To the nearest larger</source>
      <translation>Zum nächsten größeren Ort</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Circles show size. A line joins each town to its nearest larger town.</source>
      <translation>Die Kreise zeigen die Größe. Eine Linie verbindet jede Stadt mit der nächsten größeren Stadt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Circles show size. A line joins each town to its nearest larger growth pole.</source>
      <translation>Die Kreise zeigen die Größe. Eine Linie verbindet jede Stadt mit dem nächsten größeren Wachstumspol.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Above 1 is even, below 1 clustered. The band holds {share} of the random patterns for each class taken alone.</source>
      <translation>Über 1 bedeutet gleichmäßig, unter 1 geklumpt. Das Band enthält {share} der Zufallsmuster, für jede Klasse einzeln betrachtet.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>D* by size class</source>
      <translation>D* nach Größenklasse</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Random towns</source>
      <translation>Zufällige Lage</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>The line holds for towns that obey the fitted rank-size rule and lie at random, far from any edge.</source>
      <translation>Die Linie gilt für Städte, die der angepassten Rang-Größen-Regel folgen und fern von jedem Rand zufällig liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Spacing against size</source>
      <translation>Abstand nach Größe</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Small towns</source>
      <translation>Kleine Städte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Middle-sized towns</source>
      <translation>Mittlere Städte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Large towns</source>
      <translation>Große Städte</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>The lines are medians for each third of the towns. Among many, the top 2% on either axis have no dot.</source>
      <translation>Die Linien sind Mediane für jedes Drittel der Städte. Bei vielen Städten haben die obersten 2 % jeder Achse keinen Punkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Growth against distance</source>
      <translation>Wachstum nach Abstand</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Towards the right the classes have few towns, and D* is uncertain.</source>
      <translation>Nach rechts hin enthalten die Klassen wenige Städte, und D* ist unsicher.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>For each threshold, the mean distance between neighbours among the towns of that size or more is compared with that of as many random points in the whole study area, and with that of as many towns drawn at random from all. The second test takes the sites as given, so empty land does not affect it.</source>
      <translation>Für jede Schwelle wird der mittlere Nachbarabstand der Städte ab dieser Größe mit dem von ebenso vielen Zufallspunkten im ganzen Untersuchungsgebiet verglichen, und mit dem von ebenso vielen zufällig aus allen gezogenen Städten. Der zweite Test nimmt die Standorte als gegeben; leeres Land beeinflusst ihn daher nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Growth is related to the distance from the nearest town that was larger at the earlier census, by Spearman's correlation. For its test, the mean ranks of towns of like earlier size are taken out, and the number of towns is reduced for the likeness of neighbours, after Clifford, Richardson and Hémon. With few poles and one trend across the region, the p-value can still be too small. Towns outside the study area are never counted as neighbours.</source>
      <translation>Das Wachstum wird mit Spearmans Korrelation zum Abstand von der nächsten Stadt in Beziehung gesetzt, die bei der früheren Zählung größer war. Für den Test werden die mittleren Ränge von Städten ähnlicher früherer Größe abgezogen, und die Anzahl der Städte wird nach Clifford, Richardson und Hémon wegen der Ähnlichkeit von Nachbarn verringert. Bei wenigen Polen und einem einzigen Trend über die ganze Region kann der p-Wert dennoch zu klein sein. Städte außerhalb des Untersuchungsgebiets zählen nie als Nachbarn.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>No town reaches {size}, so there is no growth pole to measure to. Choose a lower size for the poles.</source>
      <translation>Keine Stadt erreicht {size}; es gibt also keinen Wachstumspol, zu dem gemessen werden könnte. Wählen Sie eine kleinere Größe für die Pole.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>of the growth test only, for lack of an earlier size</source>
      <translation>nur beim Wachstumstest, mangels früherer Größe</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Spacing by town size</source>
      <translation>Abstände nach Stadtgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Do large towns keep their distance from each other?</source>
      <translation>Halten große Städte Abstand voneinander?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Measures D* among the towns above each of several sizes. Central place theory expects the larger towns to be evenly spaced. Each class is tested against random positions, and against the same sites with their sizes shuffled.</source>
      <translation>Misst D* unter den Städten oberhalb mehrerer Größenschwellen. Nach der Theorie der Zentralen Orte sollten die größeren Städte gleichmäßig verteilt sein. Jede Klasse wird gegen zufällige Lagen getestet und gegen dieselben Standorte mit zufällig vertauschten Größen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Also finds each town's nearest larger town and, given an earlier census, relates growth to its distance.</source>
      <translation>Bestimmt außerdem zu jeder Stadt die nächste größere und bezieht, wenn eine frühere Zählung vorliegt, das Wachstum auf den Abstand zu ihr.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Christaller, central place, hierarchy, size class, nearest larger neighbor, growth, spacing, Weibull</source>
      <translation>Christaller, Zentrale Orte, Hierarchie, Größenklasse, nächster größerer Nachbar, Wachstum, Abstand, Weibull</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Towns with their nearest larger town</source>
      <translation>Städte mit nächster größerer Stadt</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>The input, with each town's distance to a larger one, and its growth.</source>
      <translation>Die Eingabe, mit dem Abstand jeder Stadt zu einer größeren und ihrem Wachstum.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>One row for each threshold.</source>
      <translation>Eine Zeile je Schwelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Links to larger towns</source>
      <translation>Verbindungen zu größeren Städten</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>A line from each town to its nearest larger town.</source>
      <translation>Eine Linie von jeder Stadt zur nächsten größeren Stadt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Clustering of {value}</source>
      <translation>Klumpungsgrad {value}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>With these settings, no test detects clusters in {share} of the trials.</source>
      <translation>Mit diesen Einstellungen erkennt kein Test Cluster in {share} der Versuche.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Best against weak clusters ({value}): {test}, which detects {share} of them with a sample of {size}.</source>
      <translation>Am besten bei schwachen Clustern ({value}): {test}; dieser Test erkennt {share} davon bei einem Stichprobenumfang von {size}.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Clusters, sample of {size}</source>
      <translation>Cluster, Stichprobe von {size}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Power is the chance that a test detects a pattern that is really there. The dashed lines mark {share}, which is commonly thought enough. A clustering of 0 is a random pattern, so it shows the false alarms.</source>
      <translation>Die Teststärke ist die Wahrscheinlichkeit, dass ein Test ein tatsächlich vorhandenes Muster erkennt. Die gestrichelten Linien markieren {share}, was gemeinhin als ausreichend gilt. Ein Klumpungsgrad von 0 ist ein Zufallsmuster und zeigt daher die Fehlalarme.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Power</source>
      <translation>Teststärke</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>The sample needed</source>
      <translation>Die nötige Stichprobe</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>The smallest of your sample sizes with a power of {share}. A dash: none has it.</source>
      <translation>Der kleinste Ihrer Stichprobenumfänge mit einer Teststärke von {share}. Ein Strich: Keiner erreicht sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Each trial draws independent distances to the first and second neighbour in an endless pattern, and makes the classic one-sided tests. The critical value of Holgate's correlation is simulated.</source>
      <translation>Jeder Versuch zieht unabhängige Abstände zum ersten und zweiten Nachbarn in einem unbegrenzten Muster und führt die klassischen einseitigen Tests durch. Der kritische Wert der Holgate-Korrelation wird simuliert.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>The lattices are perfect. In the clusters, groups lie at random, their members coincide, and their sizes are geometric. Real patterns are less marked, so they need larger samples.</source>
      <translation>Die Gitter sind perfekt. Bei den Clustern liegen die Gruppen zufällig, ihre Mitglieder fallen zusammen, und ihre Größen sind geometrisch verteilt. Reale Muster sind weniger ausgeprägt und erfordern daher größere Stichproben.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Sample sizes</source>
      <translation>Stichprobenumfänge</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>A list of how many locations or towns might be sampled.</source>
      <translation>Eine Liste möglicher Anzahlen von Zufallspunkten oder gezogenen Städten.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Degrees of clustering</source>
      <translation>Klumpungsgrade</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Each is the chance that a group has yet another member: 0 is random, 0.5 gives groups of two on average.</source>
      <translation>Jeder ist die Wahrscheinlichkeit, dass eine Gruppe noch ein weiteres Mitglied hat: 0 ist zufällig, 0,5 ergibt im Mittel Zweiergruppen.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Trials</source>
      <translation>Versuche</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Simulated samples behind each figure. With 2,000, power is known to within about 2 percentage points.</source>
      <translation>Simulierte Stichproben je Kennzahl. Mit 2.000 ist die Teststärke auf etwa 2 Prozentpunkte genau bekannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>The true pattern, which the test should tell from a random one.</source>
      <translation>Das wahre Muster, das der Test von einem zufälligen unterscheiden soll.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>The chance that a group has yet another member. Lattices have none.</source>
      <translation>Die Wahrscheinlichkeit, dass eine Gruppe noch ein weiteres Mitglied hat. Entfällt bei Gittern.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>The share of trials in which the test rejected randomness.</source>
      <translation>Der Anteil der Versuche, in denen der Test die Zufälligkeit verworfen hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Power of the distance tests</source>
      <translation>Teststärke der Abstandstests</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Which distance test should I use, and how large a sample does it need?</source>
      <translation>Welchen Abstandstest soll ich verwenden, und wie groß muss die Stichprobe sein?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Simulates how often each of the five sampled distance tests detects clusters, a square lattice and a triangular one. It needs no data.</source>
      <translation>Simuliert, wie oft jeder der fünf Abstandstests mit Stichproben Cluster, ein Quadratgitter und ein Dreiecksgitter erkennt. Daten sind dafür nicht nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>The patterns are ideal and have no edge, so real towns will need larger samples than these.</source>
      <translation>Die Muster sind ideal und haben keinen Rand; reale Städte erfordern daher größere Stichproben als diese.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>power, sample size, Thompson, Holgate, Pielou, Hopkins, simulation, study design</source>
      <translation>Teststärke, Power, Stichprobenumfang, Thompson, Holgate, Pielou, Hopkins, Simulation, Untersuchungsplanung</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>One row for each test, pattern and sample size.</source>
      <translation>Eine Zeile je Test, Muster und Stichprobenumfang.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>places just outside the study area are left out</source>
      <translation>Orte knapp außerhalb des Untersuchungsgebiets sind ausgelassen</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>outside the study area</source>
      <translation>außerhalb des Untersuchungsgebiets</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>Places that count for the nearest region, from up to {distance} outside: {count}.</source>
      <translation>Orte, die bis zu {distance} außerhalb liegen und zur nächsten Region zählen: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>No place lies in the study area. Check that the layers overlap and have the right CRS.</source>
      <translation>Kein Ort liegt im Untersuchungsgebiet. Prüfen Sie, ob sich die Layer überlappen und das richtige KBS haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>The places fit the study area only with x and y swapped. Run “Swap X and Y coordinates” on them.</source>
      <translation>Die Orte passen nur mit vertauschtem x und y ins Untersuchungsgebiet. Wenden Sie „X- und Y-Koordinaten vertauschen“ auf sie an.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>Places that lie no more than {distance} outside the study area: {count}, such as {names}. If its edge is drawn roughly, set “{setting}” to take them in.</source>
      <translation>Orte, die höchstens {distance} außerhalb des Untersuchungsgebiets liegen: {count}, etwa {names}. Wenn sein Rand grob gezeichnet ist, setzen Sie „{setting}“, um sie einzubeziehen.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/units.py" />
      <source>many places could not be used</source>
      <translation>viele Orte konnten nicht verwendet werden</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/units.py" />
      <source>A table without geometry cannot be split by a study area. Use a group field instead.</source>
      <translation>Eine Tabelle ohne Geometrie lässt sich nicht nach einem Untersuchungsgebiet aufteilen. Verwenden Sie stattdessen ein Gruppenfeld.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/units.py" />
      <source>Just outside, and left out: {names}.</source>
      <translation>Knapp außerhalb und daher ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/units.py" />
      <source>{share} of the places, or of their weight, lack a usable position or value. If these differ from the others, the result is biased. Ask for the layer “Problems” to see them, and complete them.</source>
      <translation>Bei {share} der Orte oder ihres Gewichts fehlt eine brauchbare Lage oder ein brauchbarer Wert. Wenn sich diese Orte von den anderen unterscheiden, ist das Ergebnis verzerrt. Lassen Sie den Layer „Probleme“ ausgeben, um sie zu sehen, und vervollständigen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/base.py" />
      <source>Cells of “{layer}” with a negative value: {count}. If it stands for NoData, enter it in the layer's properties, under Transparency, as an additional NoData value.</source>
      <translation>Zellen von „{layer}“ mit negativem Wert: {count}. Steht er für NoData, tragen Sie ihn in den Layereigenschaften unter Transparenz als zusätzlichen Leerwert ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>x and y seem to be swapped</source>
      <translation>x und y scheinen vertauscht zu sein</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>parts of one place seem to repeat its size</source>
      <translation>Teile eines Orts scheinen dessen Größe zu wiederholen</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>a row of totals may be among the data</source>
      <translation>unter den Daten könnte eine Summenzeile sein</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>no geometry</source>
      <translation>keine Geometrie</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>a size of 0</source>
      <translation>Größe 0</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>in cells that reach beyond the study area</source>
      <translation>in Zellen, die über das Untersuchungsgebiet hinausragen</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>counted with another place at the same position</source>
      <translation>mit einem anderen Ort an derselben Stelle zusammengezählt</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>no value in “{field}”</source>
      <translation>kein Wert in „{field}“</translation>
    </message>
    <message>
      <location filename="../algorithms/study/formatting.py" />
      <source>1,234.5</source>
      <extracomment>Write this number with the separators of the language.</extracomment>
      <translation>1.234,5</translation>
    </message>
    <message>
      <location filename="../algorithms/study/formatting.py" />
      <source>{items} and {count} more</source>
      <translation>{items} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../algorithms/study/notes.py" />
      <source>Left out ({reason}): {count}.</source>
      <translation>Ausgelassen ({reason}): {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/notes.py" />
      <source>They are: {names}.</source>
      <translation>Betroffen: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/notes.py" />
      <source>They are: {names}, with {share} of all “{field}”.</source>
      <translation>Betroffen: {names}, mit {share} der Summe von „{field}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/plane.py" />
      <source>Some coordinates are impossible in {crs}. Assign the layer the CRS that it was made in.</source>
      <translation>Manche Koordinaten sind in diesem System unmöglich: {crs}. Weisen Sie dem Layer das KBS zu, in dem er erstellt wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/plane.py" />
      <source>The area is too large for a flat map: distances are distorted by up to {error}. Split it into regions.</source>
      <translation>Das Gebiet ist zu groß für eine ebene Karte: Entfernungen werden um bis zu {error} verzerrt. Teilen Sie es in Regionen auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/plane.py" />
      <source>Lambert's equal-area projection centred at longitude {longitude}, latitude {latitude}</source>
      <translation>Flächentreue Lambert-Projektion mit Zentrum bei Länge {longitude}, Breite {latitude}</translation>
    </message>
    <message>
      <location filename="../algorithms/study/plane.py" />
      <source>none: coordinates count as metres</source>
      <translation>keine: Koordinaten gelten als Meter</translation>
    </message>
    <message>
      <location filename="../algorithms/study/region.py" />
      <source>The study area cannot be brought into the CRS of the places. Check both layers' CRS.</source>
      <translation>Das Untersuchungsgebiet lässt sich nicht in das KBS der Orte transformieren. Prüfen Sie das KBS beider Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>Positions are rounded to {step}, which is too fine to matter.</source>
      <translation>Die Positionen sind auf {step} gerundet; das ist zu fein, um ins Gewicht zu fallen.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>The places lie on a grid of {step}, but no two share a position, so this was taken for their true layout. If they were rounded and then merged, say so under the advanced parameters.</source>
      <translation>Die Orte liegen auf einem Gitter von {step}, doch keine zwei an derselben Stelle; es wurde daher als ihre wirkliche Anordnung genommen. Wurden sie gerundet und dann zusammengefasst, geben Sie das unter den fortgeschrittenen Parametern an.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>{share} of the positions lie on a grid of {step}, so that share of the simulated ones was rounded alike.</source>
      <translation>{share} der Positionen liegen auf einem Gitter von {step}; derselbe Anteil der simulierten wurde daher ebenso gerundet.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>The positions lie on a grid of {step}, so the simulated ones were rounded alike.</source>
      <translation>Die Positionen liegen auf einem Gitter von {step}; die simulierten wurden daher ebenso gerundet.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>A pattern finer than that cannot be seen.</source>
      <translation>Ein feineres Muster ist nicht zu erkennen.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/snapshot.py" />
      <source>feature {id}</source>
      <translation>Objekt {id}</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>The study area spans more than a hemisphere, which no flat map can hold. Split it with a region field, such as the continent.</source>
      <translation>Das Untersuchungsgebiet umfasst mehr als eine Halbkugel, was keine ebene Karte abbilden kann. Teilen Sie es mit einem Regionsfeld auf, etwa nach Kontinenten.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>No study area was given, so it was estimated from the convex hull of the places.</source>
      <translation>Da kein Untersuchungsgebiet angegeben war, wurde es aus der konvexen Hülle der Orte geschätzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>No study area was given, so it was estimated from the convex hull of the places. If the real area is not convex, the places will seem more clustered than they are.</source>
      <translation>Da kein Untersuchungsgebiet angegeben war, wurde es aus der konvexen Hülle der Orte geschätzt. Ist das wirkliche Gebiet nicht konvex, erscheinen die Orte stärker geklumpt, als sie sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>The raster has very many cells, so blocks of {count} by {count} were added up.</source>
      <translation>Das Raster hat sehr viele Zellen; daher wurden Blöcke von {count} mal {count} addiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>a count must be a whole number up to 10¹², not a share or a density.</source>
      <translation>Eine Anzahl muss eine ganze Zahl bis 10¹² sein, kein Anteil und keine Dichte.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>No other group has places at other positions here, so there is nothing to compare this one with.</source>
      <translation>Keine andere Gruppe hat hier Orte an anderen Stellen; es gibt also nichts, womit sich diese vergleichen ließe.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>Chance needs more possible sites than places, but the study area has {sites} sites for {places} places. Give all sites, those of the places among them.</source>
      <translation>Der Zufall braucht mehr mögliche Standorte als Orte, doch das Untersuchungsgebiet hat {sites} Standorte für {places} Orte. Geben Sie alle Standorte an, auch die der Orte.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>an infinite number cannot be used. Correct it, or clear it.</source>
      <translation>Eine unendliche Zahl kann nicht verwendet werden. Korrigieren oder löschen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>a negative number cannot be used. If it stands for missing data, clear it.</source>
      <translation>Eine negative Zahl kann nicht verwendet werden. Falls sie für fehlende Daten steht, löschen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>Field “{field}”, feature {id}, value “{value}”:</source>
      <translation>Feld „{field}“, Objekt {id}, Wert „{value}“:</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>a dash may mean none or unknown. Replace it with 0, or clear it.</source>
      <translation>Ein Strich kann „nichts“ oder „unbekannt“ bedeuten. Ersetzen Sie ihn durch 0, oder löschen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>this is not a number. Correct it, or clear it.</source>
      <translation>Das ist keine Zahl. Korrigieren oder löschen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>its decimal mark differs from that of “{other}”. Write all numbers alike.</source>
      <translation>Das Dezimalzeichen ist ein anderes als in „{other}“. Schreiben Sie alle Zahlen einheitlich.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>this is ambiguous, for nothing shows whether the mark separates decimals or thousands. Remove the thousands separators, or add a zero after the decimals of one value.</source>
      <translation>Das ist mehrdeutig, denn nichts zeigt, ob das Zeichen Dezimalstellen oder Tausender abtrennt. Entfernen Sie die Tausendertrennzeichen, oder hängen Sie bei einem Wert eine Null an die Dezimalstellen an.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>Separate the numbers with semicolons, as in 2000; 5000; 10000.</source>
      <translation>Trennen Sie die Zahlen durch Semikolons, wie in 2000; 5000; 10000.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>“{setting}”, value “{value}”:</source>
      <translation>„{setting}“, Wert „{value}“:</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/attributes.py" />
      <source>texts were cut to the 254 bytes that a shapefile holds</source>
      <translation>Texte wurden auf die 254 Bytes gekürzt, die ein Shapefile fasst</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/attributes.py" />
      <source>texts lost letters that the chosen encoding lacks</source>
      <translation>Texte haben Zeichen verloren, die der gewählten Kodierung fehlen</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/attributes.py" />
      <source>numbers lost digits that a shapefile cannot hold</source>
      <translation>Zahlen haben Stellen verloren, die ein Shapefile nicht fasst</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/attributes.py" />
      <source>In the field “{field}” of “{file}”, {loss}: {count}. Save to a GeoPackage to keep them whole.</source>
      <translation>Feld „{field}“ von „{file}“: {loss} ({count}). Speichern Sie in ein GeoPackage, um die Werte vollständig zu erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/clashes.py" />
      <source>“{output}” would be written to {file}, and “{other}” ({name}) would be lost. Choose another file or table.</source>
      <translation>„{output}“ würde nach {file} geschrieben, und „{other}“ ({name}) ginge verloren. Wählen Sie eine andere Datei oder Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/destinations.py" />
      <source>“{file}” cannot be written. Choose another file or format.</source>
      <translation>„{file}“ kann nicht geschrieben werden. Wählen Sie eine andere Datei oder ein anderes Format.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/fields.py" />
      <source>The input has a field “{old}”, so the result is in “{new}”.</source>
      <translation>Die Eingabe hat bereits ein Feld „{old}“; das Ergebnis steht daher in „{new}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/fields.py" />
      <source>The field “{old}” is called “{new}” in the output.</source>
      <translation>Das Feld „{old}“ heißt in der Ausgabe „{new}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/sinks.py" />
      <source>Not all rows were stored. The disk may be full.</source>
      <translation>Nicht alle Zeilen wurden gespeichert. Der Datenträger ist vielleicht voll.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/sinks.py" />
      <source>This format has kept only {kept} of {all} rows.</source>
      <translation>Dieses Format hat nur {kept} von {all} Zeilen behalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/sinks.py" />
      <source>Large layers are written without a spatial index. “Create spatial index” makes them draw faster.</source>
      <translation>Große Layer werden ohne räumlichen Index geschrieben. Mit „Räumlichen Index erzeugen“ werden sie schneller gezeichnet.</translation>
    </message>
    <message>
      <location filename="../core/arrays.py" />
      <source>Points must be given as rows of two finite numbers, x and y.</source>
      <translation>Punkte müssen als Zeilen mit zwei endlichen Zahlen, x und y, angegeben werden.</translation>
    </message>
    <message>
      <location filename="../core/arrays.py" />
      <source>Too few places: {count}, where at least {least} are needed.</source>
      <translation>Zu wenige Orte: {count}; nötig sind mindestens {least}.</translation>
    </message>
    <message>
      <location filename="../core/central_places/_delaunay.py" />
      <source>The places lie in a line, or too nearly so to form triangles.</source>
      <translation>Die Orte liegen ganz oder nahezu auf einer Geraden und bilden daher keine Dreiecke.</translation>
    </message>
    <message>
      <location filename="../core/central_places/_shape_test.py" />
      <source>The edge rule leaves no triangle. Choose another rule, or a larger study area.</source>
      <translation>Die Randregel lässt kein Dreieck übrig. Wählen Sie eine andere Regel oder ein größeres Untersuchungsgebiet.</translation>
    </message>
    <message>
      <location filename="../core/central_places/_shape_test.py" />
      <source>There are no triangles.</source>
      <translation>Es gibt keine Dreiecke.</translation>
    </message>
    <message>
      <location filename="../core/central_places/_shape_test.py" />
      <source>Each triangle needs two angles that are above 0° and sum to less than 180°.</source>
      <translation>Jedes Dreieck braucht zwei Winkel über 0°, deren Summe unter 180° liegt.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>Rounding needs a step above 0, and a share above 0 and at most 1.</source>
      <translation>Zum Runden braucht es eine Schrittweite über 0 und einen Anteil über 0 und bis 1.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>There are fewer possible sites than places: {sites} for {places}. A site takes one place, so give all sites, those of the places among them.</source>
      <translation>Es gibt weniger mögliche Standorte als Orte: {sites} für {places}. Ein Standort nimmt einen Ort auf; geben Sie also alle Standorte an, auch die der Orte.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>The grid to which positions are rounded is too coarse for this study area.</source>
      <translation>Das Gitter, auf das die Positionen gerundet sind, ist für dieses Untersuchungsgebiet zu grob.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>Chance has too few different positions for the places. The grid is too coarse.</source>
      <translation>Der Zufall hat zu wenige verschiedene Positionen für die Orte. Das Gitter ist zu grob.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>Counts and weights must be numbers of 0 or more, one for each zone or site.</source>
      <translation>Anzahlen und Gewichte müssen Zahlen ab 0 sein, eine je Zone oder Standort.</translation>
    </message>
    <message>
      <location filename="../core/chance/_surface.py" />
      <source>The surface is zero or missing all over the study area. Check that it covers it, and its CRS.</source>
      <translation>Die Bezugsfläche ist im ganzen Untersuchungsgebiet null oder fehlt. Prüfen Sie, ob sie es abdeckt, und ihr KBS.</translation>
    </message>
    <message>
      <location filename="../core/chance/_surface.py" />
      <source>A raster needs rows and columns of counts, and a cell size above 0.</source>
      <translation>Ein Raster braucht Zeilen und Spalten mit Anzahlen und eine Zellgröße über 0.</translation>
    </message>
    <message>
      <location filename="../core/density/_centre.py" />
      <source>None of the centres lies among these zones. Add one, or leave the layer of centres out.</source>
      <translation>Keines der Zentren liegt im Bereich dieser Zonen. Ergänzen Sie eines, oder lassen Sie den Layer mit Zentren weg.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The radius must be greater than 0. Leave it unset to use all zones.</source>
      <translation>Der Radius muss größer als 0 sein. Lassen Sie ihn leer, um alle Zonen zu verwenden.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The number of rings must be between 3 and 1,000.</source>
      <translation>Die Anzahl der Ringe muss zwischen 3 und 1.000 liegen.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The errors of position and count must not be negative.</source>
      <translation>Lagefehler und Zählfehler dürfen nicht negativ sein.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>Travel costs need the areas of the zones. Use polygons, or give an area field.</source>
      <translation>Für Wegekosten sind die Flächen der Zonen nötig. Verwenden Sie Polygone, oder geben Sie ein Flächenfeld an.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>Travel costs do not form a disc. Fit on the land that the zones cover.</source>
      <translation>Wegekosten bilden keinen Kreis. Wählen Sie als Bezugsfläche „Landfläche der Zonen“.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The centre lies far outside the zones, {distance} km from the nearest. Check its position and its CRS.</source>
      <translation>Das Zentrum liegt weit außerhalb der Zonen, {distance} km von der nächsten entfernt. Prüfen Sie seine Lage und sein KBS.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The radius is {radius} km, but the farthest zone is {distance} km from the centre. Give the radius in km, not in metres.</source>
      <translation>Der Radius beträgt {radius} km, doch die fernste Zone liegt {distance} km vom Zentrum entfernt. Geben Sie den Radius in km an, nicht in Metern.</translation>
    </message>
    <message>
      <location filename="../core/density/_clark.py" />
      <source>The mean distance and the population must be greater than 0.</source>
      <translation>Die mittlere Entfernung und die Einwohnerzahl müssen größer als 0 sein.</translation>
    </message>
    <message>
      <location filename="../core/density/_clark.py" />
      <source>The radius must be greater than the mean distance. Both are in km.</source>
      <translation>Der Radius muss größer sein als die mittlere Entfernung. Beide werden in km angegeben.</translation>
    </message>
    <message>
      <location filename="../core/density/_clark.py" />
      <source>The gradient is too steep to measure: nearly everyone lives at the inner or the outer edge. Use smaller zones, or check the centre and the radius.</source>
      <translation>Das Gefälle ist zu steil, um es zu messen: Fast alle wohnen am inneren oder am äußeren Rand. Verwenden Sie kleinere Zonen, oder prüfen Sie Zentrum und Radius.</translation>
    </message>
    <message>
      <location filename="../core/density/_gradient.py" />
      <source>Nobody lives within {radius} km of the centre. Check the centre, the radius and the population field.</source>
      <translation>Im Umkreis von {radius} km um das Zentrum wohnt niemand. Prüfen Sie Zentrum, Radius und Einwohnerfeld.</translation>
    </message>
    <message>
      <location filename="../core/density/_gradient.py" />
      <source>Everyone lives at the centre or equally far from it, so there is no gradient to measure. Use smaller zones or a larger radius.</source>
      <translation>Alle wohnen im Zentrum oder gleich weit davon entfernt; es gibt also kein Gefälle zu messen. Verwenden Sie kleinere Zonen oder einen größeren Radius.</translation>
    </message>
    <message>
      <location filename="../core/density/_profile.py" />
      <source>Give at least one population field.</source>
      <translation>Geben Sie mindestens ein Einwohnerfeld an.</translation>
    </message>
    <message>
      <location filename="../core/density/_profile.py" />
      <source>The step must be greater than 0.</source>
      <translation>Die Schrittweite muss größer als 0 sein.</translation>
    </message>
    <message>
      <location filename="../core/density/_profile.py" />
      <source>A step of {step} km does not suit a radius of {radius} km. Give it in km, for 1 to 1,000 steps.</source>
      <translation>Eine Schrittweite von {step} km passt nicht zu einem Radius von {radius} km. Geben Sie sie in km an, für 1 bis 1.000 Schritte.</translation>
    </message>
    <message>
      <location filename="../core/density/_zones.py" />
      <source>Nobody lives in these zones. Check the population field.</source>
      <translation>In diesen Zonen wohnt niemand. Prüfen Sie das Einwohnerfeld.</translation>
    </message>
    <message>
      <location filename="../core/density/_zones.py" />
      <source>Populations, areas and costs must be one finite number per zone, and not negative.</source>
      <translation>Einwohnerzahlen, Flächen und Kosten müssen je Zone eine endliche, nicht negative Zahl sein.</translation>
    </message>
    <message>
      <location filename="../core/density/_zones.py" />
      <source>Each zone must be a polygon with an area.</source>
      <translation>Jede Zone muss ein Polygon mit einer Fläche sein.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_cells.py" />
      <source>The grid size must be a positive number of metres.</source>
      <translation>Die Rasterweite muss eine positive Zahl in Metern sein.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_comparison.py" />
      <source>There must be one value for each place.</source>
      <translation>Für jeden Ort muss es genau einen Wert geben.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_distances.py" />
      <source>A cost matrix must have one row and one column for each place.</source>
      <translation>Eine Kostenmatrix muss für jeden Ort eine Zeile und eine Spalte haben.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_distances.py" />
      <source>Weights and distances must be finite, and not negative.</source>
      <translation>Gewichte und Entfernungen müssen endlich und dürfen nicht negativ sein.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_flows.py" />
      <source>Each flow needs one origin, one destination and one count.</source>
      <translation>Jeder Strom braucht eine Quelle, ein Ziel und eine Anzahl.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_flows.py" />
      <source>Origins and destinations must be indices of places.</source>
      <translation>Quellen und Ziele müssen Indizes von Orten sein.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_regionalise.py" />
      <source>The number of parts must be at least 1.</source>
      <translation>Die Anzahl der Teilräume muss mindestens 1 sein.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_regionalise.py" />
      <source>At most 10,000 places can be merged into parts. Set a grid size to sum them into cells.</source>
      <translation>Höchstens 10.000 Orte lassen sich zu Teilräumen vereinigen. Geben Sie eine Rasterweite an, um sie in Zellen zusammenzufassen.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_regionalise.py" />
      <source>Too few places have weight ({count}) for {parts} parts. Ask for fewer.</source>
      <translation>Zu wenige Orte haben ein Gewicht ({count}) für {parts} Teilräume. Wählen Sie weniger Teilräume.</translation>
    </message>
    <message>
      <location filename="../core/grids/_blocks.py" />
      <source>There would be over 5,000,000 points, more than any tool takes. Set a larger cell size.</source>
      <translation>Es gäbe über 5.000.000 Punkte, mehr als jedes Werkzeug annimmt. Wählen Sie eine größere Zellgröße.</translation>
    </message>
    <message>
      <location filename="../core/grids/_dense.py" />
      <source>The dense cells lie in over 10,000,000 scattered pieces. Sum them to a larger cell size.</source>
      <translation>Die dichten Zellen liegen in über 10.000.000 verstreuten Stücken. Summieren Sie sie zu einer größeren Zellgröße.</translation>
    </message>
    <message>
      <location filename="../core/grids/_gaps.py" />
      <source>The gap is too small for so many buildings. Take a larger one, or split the layer by region.</source>
      <translation>Die Lücke ist für so viele Gebäude zu klein. Nehmen Sie eine größere, oder teilen Sie den Layer nach Regionen.</translation>
    </message>
    <message>
      <location filename="../core/montecarlo.py" />
      <source>The number of simulations must be between 0 and 99,999. For most purposes 999 will do.</source>
      <translation>Die Anzahl der Simulationen muss zwischen 0 und 99.999 liegen. Für die meisten Zwecke genügen 999.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_analysis.py" />
      <source>Some cells are less than 95% inside the study area, but the models need equal cells.</source>
      <translation>Manche Zellen liegen zu weniger als 95 % im Untersuchungsgebiet, doch die Modelle brauchen gleich große Zellen.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_association.py" />
      <source>Each place needs exactly one category.</source>
      <translation>Jeder Ort braucht genau eine Kategorie.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_association.py" />
      <source>At least two categories are needed to form a pair.</source>
      <translation>Für ein Paar sind mindestens zwei Kategorien nötig.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_association.py" />
      <source>There are {count} categories, but at most 100 can be compared. Merge the rare ones.</source>
      <translation>Es gibt {count} Kategorien, doch höchstens 100 lassen sich vergleichen. Fassen Sie die seltenen zusammen.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_counts.py" />
      <source>Counts must be whole numbers from 0 to 10¹².</source>
      <translation>Zählwerte müssen ganze Zahlen von 0 bis 10¹² sein.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_counts.py" />
      <source>Too few cells: {count}, where at least {least} are needed.</source>
      <translation>Zu wenige Zellen: {count}; nötig sind mindestens {least}.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_counts.py" />
      <source>All the cells used are empty, so there is nothing to analyse.</source>
      <translation>Alle verwendeten Zellen sind leer; es gibt also nichts auszuwerten.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_fitting.py" />
      <source>The model fits best where it turns into a simpler one.</source>
      <translation>Das Modell passt dort am besten, wo es in ein einfacheres übergeht.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_fitting.py" />
      <source>The models are not fitted to counts above 1,000,000.</source>
      <translation>An Zählwerte über 1.000.000 werden die Modelle nicht angepasst.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>The cell size must be greater than 0.</source>
      <translation>Die Zellgröße muss größer als 0 sein.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>The least cover of a cell must be between 0 and 1.</source>
      <translation>Die Mindestabdeckung einer Zelle muss zwischen 0 und 1 liegen.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>Too few cells of {size} m fit in the study area: {count}, where at least {least} are needed. Choose a smaller cell size or a lower least cover.</source>
      <translation>In das Untersuchungsgebiet passen zu wenige Zellen von {size} m: {count}; nötig sind mindestens {least}. Wählen Sie eine kleinere Zellgröße oder eine geringere Mindestabdeckung.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>Cells of {size} m would make more than 5,000,000 quadrats. Choose a size of at least {least} m.</source>
      <translation>Zellen von {size} m ergäben mehr als 5.000.000 Zählquadrate. Wählen Sie eine Größe von mindestens {least} m.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>The variance is not above the mean.</source>
      <translation>Die Varianz liegt nicht über dem Mittelwert.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>The variance is not below the mean.</source>
      <translation>Die Varianz liegt nicht unter dem Mittelwert.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>The counts are too even: the share p would exceed 1.</source>
      <translation>Die Zählwerte sind zu gleichmäßig: Der Anteil p wäre größer als 1.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>No parameters in range give the mean, variance and skewness of the counts.</source>
      <translation>Keine zulässigen Parameter ergeben Mittelwert, Varianz und Schiefe der Zählwerte.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_sizes.py" />
      <source>The number of grid origins must be at least 1.</source>
      <translation>Die Anzahl der Rasterursprünge muss mindestens 1 sein.</translation>
    </message>
    <message>
      <location filename="../core/requirements.py" />
      <source>This QGIS has Python {found}, and version {needed} or later is needed. Install a newer QGIS, which brings a newer Python. On Linux that takes a newer release of the system.</source>
      <translation>Dieses QGIS hat Python {found}; benötigt wird Version {needed} oder neuer. Installieren Sie ein neueres QGIS, das ein neueres Python mitbringt. Unter Linux ist dafür eine neuere Ausgabe des Systems nötig.</translation>
    </message>
    <message>
      <location filename="../core/requirements.py" />
      <source>The Python package {package} is missing. Version {needed} or later is needed. On Debian or Ubuntu run “sudo apt install python3-{package}”; on Windows choose python3-{package} in the OSGeo4W installer; elsewhere run “{command}” with the Python of QGIS. Then restart QGIS.</source>
      <translation>Das Python-Paket {package} fehlt. Benötigt wird Version {needed} oder neuer. Führen Sie unter Debian oder Ubuntu „sudo apt install python3-{package}“ aus; wählen Sie unter Windows python3-{package} im OSGeo4W-Installer; führen Sie sonst „{command}“ mit dem Python von QGIS aus. Starten Sie QGIS danach neu.</translation>
    </message>
    <message>
      <location filename="../core/requirements.py" />
      <source>The Python package {package} is too old: it is version {found}. Version {needed} or later is needed. Install a newer QGIS, or run “{command}” with the Python of QGIS. Then restart QGIS.</source>
      <translation>Das Python-Paket {package} ist zu alt: Es hat die Version {found}. Benötigt wird Version {needed} oder neuer. Installieren Sie ein neueres QGIS oder führen Sie „{command}“ mit dem Python von QGIS aus. Starten Sie QGIS danach neu.</translation>
    </message>
    <message>
      <location filename="../core/requirements.py" />
      <source>The Python package {package} is installed but does not work. Version {needed} or later is needed. On Debian or Ubuntu run “sudo apt install --reinstall python3-{package}”; on Windows reinstall python3-{package} in the OSGeo4W installer; elsewhere install another version of QGIS, or run “{command}” with the Python of QGIS. Then restart QGIS. Python says: {reason}</source>
      <translation>Das Python-Paket {package} ist installiert, funktioniert aber nicht. Benötigt wird Version {needed} oder neuer. Führen Sie unter Debian oder Ubuntu „sudo apt install --reinstall python3-{package}“ aus; installieren Sie unter Windows python3-{package} im OSGeo4W-Installer erneut; installieren Sie sonst eine andere Version von QGIS oder führen Sie „{command}“ mit dem Python von QGIS aus. Starten Sie QGIS danach neu. Python meldet: {reason}</translation>
    </message>
    <message>
      <location filename="../core/roads/_building.py" />
      <source>No road leads back to where it started. Check the direction field, or clear it.</source>
      <translation>Keine Straße führt an ihren Ausgangspunkt zurück. Prüfen Sie das Richtungsfeld, oder entfernen Sie es.</translation>
    </message>
    <message>
      <location filename="../core/roads/_building.py" />
      <source>Each line needs one speed above 0, and one direction: 1, 0 or −1.</source>
      <translation>Jede Linie braucht eine Geschwindigkeit über 0 und eine Richtung: 1, 0 oder −1.</translation>
    </message>
    <message>
      <location filename="../core/roads/_building.py" />
      <source>The roads have no length. Check the layer, its filter and “Selected features only”.</source>
      <translation>Die Straßen haben keine Länge. Prüfen Sie den Layer, seinen Filter und „Nur gewählte Objekte“.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>Each place needs a category, and any weight must be above 0.</source>
      <translation>Jeder Ort braucht eine Kategorie, und ein Gewicht muss über 0 liegen.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>All places are of one category, so there is nothing to mix.</source>
      <translation>Alle Orte gehören zu einer Kategorie, daher gibt es nichts zu mischen.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>Colocation takes up to 100,000 places at a time. Split them by region.</source>
      <translation>Die Kolokation nimmt bis zu 100.000 Orte auf einmal. Teilen Sie sie nach Regionen auf.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>There are {count} categories, and colocation takes up to 50. Merge the rare ones.</source>
      <translation>Es gibt {count} Kategorien, und die Kolokation nimmt bis zu 50. Fassen Sie die seltenen zusammen.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>With so many places and categories, give at most {count} distances.</source>
      <translation>Geben Sie bei so vielen Orten und Kategorien höchstens {count} Entfernungen an.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>With so many categories, so many simulations would not fit into memory. Take 9,999.</source>
      <translation>Bei so vielen Kategorien passen so viele Simulationen nicht in den Arbeitsspeicher. Nehmen Sie 9.999.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>Over 10,000,000 pairs of places lie within the longest distance. Give shorter distances.</source>
      <translation>Über 10.000.000 Paare von Orten liegen innerhalb der längsten Entfernung. Geben Sie kürzere Entfernungen an.</translation>
    </message>
    <message>
      <location filename="../core/scale/_distances.py" />
      <source>Give between 1 and 200 distances, each above 0.</source>
      <translation>Geben Sie 1 bis 200 Entfernungen an, jede über 0.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>Each zone needs one finite value.</source>
      <translation>Jede Zone braucht einen endlichen Wert.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>All zones have the same value or rate, so none can stand out.</source>
      <translation>Alle Zonen haben denselben Wert oder dieselbe Rate, daher kann keine hervortreten.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>The number of permutations cannot be negative.</source>
      <translation>Die Zahl der Permutationen kann nicht negativ sein.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>Hot spots takes up to 250,000 zones at a time. Split them by region, or merge them.</source>
      <translation>„Hotspots“ nimmt bis zu 250.000 Zonen auf einmal. Teilen Sie sie nach Regionen auf, oder fassen Sie sie zusammen.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>No zone has a neighbour.</source>
      <translation>Keine Zone hat einen Nachbarn.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>Neighbours must be given as rows of the indices of two different zones.</source>
      <translation>Nachbarn sind als Zeilen mit den Indizes zweier verschiedener Zonen anzugeben.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>For rates, each zone needs a population above 0 and a count that is not negative.</source>
      <translation>Für Raten braucht jede Zone eine Bevölkerung über 0 und eine Anzahl, die nicht negativ ist.</translation>
    </message>
    <message>
      <location filename="../core/scale/_ripley.py" />
      <source>The longest distance exceeds the whole study area. Distances are in metres.</source>
      <translation>Die längste Entfernung übersteigt das ganze Untersuchungsgebiet. Entfernungen werden in Metern angegeben.</translation>
    </message>
    <message>
      <location filename="../core/scale/_ripley.py" />
      <source>Each point needs an intensity above 0.</source>
      <translation>Jeder Punkt braucht eine Intensität über 0.</translation>
    </message>
    <message>
      <location filename="../core/scale/_ripley.py" />
      <source>Ripley's functions take up to 1,000,000 places at a time. Split them by region.</source>
      <translation>Ripleys Funktionen nehmen bis zu 1.000.000 Orte auf einmal. Teilen Sie sie nach Regionen auf.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>No circle within the largest share of the population holds more cases than expected. Raise that share.</source>
      <translation>Kein Kreis bis zum größten Anteil der Bevölkerung enthält mehr Fälle als erwartet. Erhöhen Sie diesen Anteil.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>The cluster scan takes up to 20,000 positions at a time. Split them by region, or sum them into zones.</source>
      <translation>Die Clustersuche nimmt bis zu 20.000 Positionen auf einmal. Teilen Sie sie nach Regionen auf, oder summieren Sie sie zu Zonen.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>The largest share of the population must lie between 0 and 1.</source>
      <translation>Der größte Anteil der Bevölkerung muss zwischen 0 und 1 liegen.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>Each place needs a whole number of cases, which without a population is 0 or 1.</source>
      <translation>Jeder Ort braucht eine ganze Zahl von Fällen, ohne Bevölkerung 0 oder 1.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>Each place needs a population above 0.</source>
      <translation>Jeder Ort braucht eine Bevölkerung über 0.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>There are no cases.</source>
      <translation>Es gibt keine Fälle.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>Every place is a case, so there is nothing to compare the cases with.</source>
      <translation>Jeder Ort ist ein Fall, daher gibt es nichts, womit sich die Fälle vergleichen ließen.</translation>
    </message>
    <message>
      <location filename="../core/scale/_sums.py" />
      <source>Over 1,000,000,000 pairs of places lie within the longest distance. Give shorter ones.</source>
      <translation>Über 1.000.000.000 Paare von Orten liegen innerhalb der längsten Entfernung. Geben Sie kürzere an.</translation>
    </message>
    <message>
      <location filename="../core/scale/_sums.py" />
      <source>The study area's edge is too detailed for isotropic weights of so many places. Take the translation correction, or simplify the study area.</source>
      <translation>Der Rand des Untersuchungsgebiets ist zu detailliert für isotrope Gewichte so vieler Orte. Nehmen Sie die Translationskorrektur, oder vereinfachen Sie das Untersuchungsgebiet.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_classes.py" />
      <source>Size thresholds must be one or more numbers, none of them negative.</source>
      <translation>Die Größenschwellen müssen eine oder mehrere Zahlen sein, keine davon negativ.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>A lattice cannot follow zones, a raster or sites. Choose a random pattern or clusters.</source>
      <translation>Ein Gitter kann keinen Zonen, keinem Raster und keinen Standorten folgen. Wählen Sie ein Zufallsmuster oder Cluster.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>Clustering must be at least 0 and less than 1, not {value}.</source>
      <translation>Der Klumpungsgrad muss mindestens 0 und kleiner als 1 sein, nicht {value}.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>The number of places must be between 1 and 5,000,000.</source>
      <translation>Die Anzahl der Orte muss zwischen 1 und 5.000.000 liegen.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>Jitter and spread must be numbers of 0 or more.</source>
      <translation>Störung und Streuung müssen Zahlen ab 0 sein.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>The number of levels must be between 1 and {most}.</source>
      <translation>Die Anzahl der Stufen muss zwischen 1 und {most} liegen.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>No point of the lattice falls in the study area. Ask for more places.</source>
      <translation>Kein Gitterpunkt fällt in das Untersuchungsgebiet. Wählen Sie mehr Orte.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_nearest.py" />
      <source>The order of neighbours must be at least 1.</source>
      <translation>Die Nachbarordnung muss mindestens 1 sein.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_power.py" />
      <source>Sample sizes must be whole numbers from 3 to 10,000.</source>
      <translation>Stichprobenumfänge müssen ganze Zahlen von 3 bis 10.000 sein.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_power.py" />
      <source>The significance level must be above 0 and below 1.</source>
      <translation>Das Signifikanzniveau muss über 0 und unter 1 liegen.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_power.py" />
      <source>At least one trial is needed.</source>
      <translation>Mindestens ein Versuch ist nötig.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_ranksize.py" />
      <source>All places have the same size, so they cannot be ranked. Choose another size field.</source>
      <translation>Alle Orte sind gleich groß und lassen sich daher nicht nach Rang ordnen. Wählen Sie ein anderes Größenfeld.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_sampled.py" />
      <source>The further neighbour's order must be higher than the nearer one's, which is at least 1.</source>
      <translation>Die Ordnung des ferneren Nachbarn muss höher sein als die des näheren, die mindestens 1 beträgt.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_sampled.py" />
      <source>The sample size must be at least {least}.</source>
      <translation>Der Stichprobenumfang muss mindestens {least} sein.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_sampled.py" />
      <source>The sample of {sample} is larger than the number of places, {count}. Choose a smaller sample size.</source>
      <translation>Die Stichprobe von {sample} ist größer als die Anzahl der Orte, {count}. Wählen Sie einen kleineren Stichprobenumfang.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_sizes.py" />
      <source>Sizes must be positive numbers, one for each place.</source>
      <translation>Die Größen müssen positive Zahlen sein, eine je Ort.</translation>
    </message>
    <message>
      <location filename="../core/window.py" />
      <source>A study area must be a polygon with an area.</source>
      <translation>Ein Untersuchungsgebiet muss ein Polygon mit einer Fläche sein.</translation>
    </message>
    <message>
      <location filename="../core/window.py" />
      <source>All places lie in a line or at one spot, so they outline no area. Give a study area.</source>
      <translation>Alle Orte liegen auf einer Geraden oder an einer Stelle und umgrenzen daher keine Fläche. Geben Sie ein Untersuchungsgebiet an.</translation>
    </message>
    <message>
      <location filename="../core/window.py" />
      <source>Too few places to estimate the area: at least 3 must lie off their convex hull. Give a study area.</source>
      <translation>Zu wenige Orte, um das Gebiet zu schätzen: Mindestens 3 müssen im Inneren ihrer konvexen Hülle liegen. Geben Sie ein Untersuchungsgebiet an.</translation>
    </message>
  </context>
</TS>
