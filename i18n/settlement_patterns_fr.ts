<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated from English. No native speaker has checked it. -->
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>SettlementPatterns</name>
    <message>
      <location filename="../algorithms/central_places/__init__.py" />
      <source>Central places: is there a lattice?</source>
      <translation>Lieux centraux : un réseau régulier ?</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/merging.py" />
      <source>Places at one spot, or nearly so, count as one. Merged with another: {count}.</source>
      <translation>Les lieux situés au même endroit, ou presque, comptent pour un seul. Lieux fusionnés avec un autre : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Not tested</source>
      <translation>Non testé</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Smallest angle</source>
      <translation>Plus petit angle</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>The darker a triangle, the nearer it is to equilateral. Those without colour are not tested.</source>
      <translation>Plus un triangle est foncé, plus il est proche de l’équilatéral. Les triangles sans couleur ne sont pas testés.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Triangles</source>
      <translation>Triangles</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>The last bar holds all greater values too.</source>
      <translation>La dernière barre comprend aussi toutes les valeurs supérieures.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>{share} of random patterns</source>
      <translation>{share} des semis aléatoires</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Miles</source>
      <translation>Miles</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Fitted model</source>
      <translation>Modèle ajusté</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Largest angle</source>
      <translation>Plus grand angle</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Each dot is a triangle; the equilateral one lies at the lower right. In a random pattern, the stated share of the dots lies to the right of each of Miles's contours.</source>
      <translation>Chaque point est un triangle ; le triangle équilatéral se trouve en bas à droite. Dans un semis aléatoire, la part indiquée des points se situe à droite de chaque courbe de Miles.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_charts.py" />
      <source>Smallest and largest angle</source>
      <translation>Plus petit et plus grand angle</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Mean shape A</source>
      <translation>Forme moyenne A</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>A is 0 for a flat triangle and 2.598 for an equilateral one. In a random pattern its mean is 1.571.</source>
      <translation>A vaut 0 pour un triangle aplati et 2,598 pour un triangle équilatéral. Dans un semis aléatoire, sa moyenne est de 1,571.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Mean smallest angle</source>
      <translation>Plus petit angle moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>30.8° in a random pattern, 60° on a triangular lattice.</source>
      <translation>30,8° dans un semis aléatoire, 60° sur un réseau triangulaire.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Regularity κ</source>
      <translation>Régularité κ</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>How closely the triangles keep to the equilateral shape, by maximum likelihood: about 2.2 in a random pattern, more in an even one, and at most 10,000.</source>
      <translation>Mesure à quel point les triangles sont proches de la forme équilatérale, par maximum de vraisemblance : environ 2,2 dans un semis aléatoire, davantage dans un semis régulier, et au plus 10 000.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>The number of triangles tested.</source>
      <translation>Le nombre de triangles testés.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>κ by moments</source>
      <translation>κ par les moments</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>A second estimate of κ, from the mean of A².</source>
      <translation>Une seconde estimation de κ, tirée de la moyenne de A².</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Likelihood ratio</source>
      <translation>Rapport de vraisemblance</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>Twice the log-likelihood that the fitted κ gains over 2.198. The classic p-value is its two-sided χ² test.</source>
      <translation>Le double du gain de log-vraisemblance du κ ajusté par rapport à 2,198. La p-valeur classique est celle de son test bilatéral du χ².</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_columns.py" />
      <source>The triangles are equilateral, or so nearly that κ is reported at its cap of {cap}.</source>
      <translation>Les triangles sont équilatéraux, ou si près de l’être que κ est donné à son plafond de {cap}.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The {count} triangles have a regularity κ of {kappa}, but without simulations there is no verdict.</source>
      <translation>Les {count} triangles ont une régularité κ de {kappa}, mais sans simulations il n’y a pas de verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>regularity κ = {kappa} against {expected}; {p}</source>
      <translation>régularité κ = {kappa} contre {expected} ; {p}</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The {count} triangles are nearer to equilateral than {chance} ({figures}).</source>
      <translation>Les {count} triangles sont plus proches de la forme équilatérale que {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The {count} triangles are further from equilateral than {chance} ({figures}).</source>
      <translation>Les {count} triangles sont plus éloignés de la forme équilatérale que {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>There is no evidence that the {count} triangles are nearer to equilateral than {chance} ({figures}).</source>
      <translation>Rien n’indique que les {count} triangles soient plus proches de la forme équilatérale que {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>There is no evidence that the {count} triangles are further from equilateral than {chance} ({figures}).</source>
      <translation>Rien n’indique que les {count} triangles soient plus éloignés de la forme équilatérale que {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>There is no evidence that the {count} triangles are more or less regular than {chance} ({figures}).</source>
      <translation>Rien n’indique que les {count} triangles soient plus ou moins réguliers que {chance} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>triangles drawn independently from an endless random pattern</source>
      <translation>les triangles tirés indépendamment d’un semis aléatoire infini</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>those between places that lie {chance}</source>
      <translation>ceux que forment des lieux situés {chance}</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>But many are small: the places crowd into parts of the area, which κ does not measure.</source>
      <translation>Mais beaucoup sont petits : les lieux se pressent dans certaines parties de la zone, ce que κ ne mesure pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The fitted model is tested on tables drawn from that model and rounded alike.</source>
      <translation>Le modèle ajusté est testé sur des tables tirées de ce modèle et arrondies de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>There are too few triangles to test the fitted model.</source>
      <translation>Il y a trop peu de triangles pour tester le modèle ajusté.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The fitted von Mises model does not hold: the shapes A depart from it more than those of triangles drawn from it ({p}). κ still measures regularity, and its test does not rest on the model.</source>
      <translation>Le modèle de von Mises ajusté est rejeté : les formes A s’en écartent davantage que celles de triangles tirés de ce modèle ({p}). κ mesure toujours la régularité, et son test ne repose pas sur le modèle.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The shapes A give no evidence against the fitted von Mises model ({p}).</source>
      <translation>Rien dans les formes A ne contredit le modèle de von Mises ajusté ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The p-value of the fitted model asks only whether it fits worse than it fits random patterns, so a large one does not show a good fit.</source>
      <translation>La p-valeur du modèle ajusté indique seulement s’il convient moins bien qu’à des semis aléatoires ; une valeur élevée ne prouve donc pas un bon ajustement.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The edge rule keeps {used} of the {count} triangles between the places.</source>
      <translation>La règle de bord retient {used} des {count} triangles formés par les lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The regularity κ is {observed}; at random it would be about {expected}. The smallest angle of a triangle is on average {angle}, where a perfect lattice has 60°.</source>
      <translation>La régularité κ vaut {observed} ; au hasard, elle serait d’environ {expected}. Le plus petit angle d’un triangle mesure en moyenne {angle}, contre 60° dans un réseau parfait.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>A κ below 2.198 describes no disturbed lattice, so the model has no spatial meaning here. The comparison with random patterns still holds.</source>
      <translation>Un κ inférieur à 2,198 ne décrit aucun réseau perturbé : le modèle n’a donc pas de sens spatial ici. La comparaison avec les semis aléatoires reste valable.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Shape A</source>
      <translation>Forme A</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>One angle at random</source>
      <translation>Un angle tiré au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>An even pattern has more triangles on the right. Miles's values hold for an endless random pattern.</source>
      <translation>Un semis régulier a davantage de triangles à droite. Les valeurs de Miles valent pour un semis aléatoire infini.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>An even pattern lacks small angles.</source>
      <translation>Dans un semis régulier, les petits angles sont rares.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Boots's test draws one angle from each triangle. In an even pattern they gather around 60°.</source>
      <translation>Le test de Boots tire un angle dans chaque triangle. Dans un semis régulier, ces angles se groupent autour de 60°.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Circumradius</source>
      <translation>Rayon circonscrit</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Circumradius × √density</source>
      <translation>Rayon circonscrit × √densité</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>In an even pattern the circles are alike in size; a clustered one has both tiny and large ones.</source>
      <translation>Dans un semis régulier, les cercles sont de taille voisine ; un semis agrégé en a de minuscules et de grands.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Shape A, in narrower bins</source>
      <translation>Forme A, en classes plus étroites</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Measure</source>
      <translation>Mesure</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Against</source>
      <translation>Comparée à</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Statistic</source>
      <translation>Statistique</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Degrees of freedom</source>
      <translation>Degrés de liberté</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Classic p-value</source>
      <translation>p-valeur classique</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>p-value</source>
      <translation>p-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>These tests describe how the triangles differ from random ones; the verdict rests on κ alone. Among so many, one may be significant by chance. Bins are pooled until each expects 5 triangles; with too few there is no test.</source>
      <translation>Ces tests décrivent en quoi les triangles diffèrent de triangles aléatoires ; le verdict repose sur κ seul. Parmi tant de tests, l’un peut être significatif par hasard. Les classes sont regroupées jusqu’à un effectif attendu de 5 triangles chacune ; s’il y en a trop peu, il n’y a pas de test.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Further tests</source>
      <translation>Tests complémentaires</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Maximum likelihood</source>
      <translation>Maximum de vraisemblance</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Moments</source>
      <translation>Moments</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Approximation for a small κ</source>
      <translation>Approximation pour un κ faible</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Approximation for a large κ</source>
      <translation>Approximation pour un κ élevé</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Cite the first. The approximations are for comparison with older studies.</source>
      <translation>Citez la première. Les approximations servent à la comparaison avec les études anciennes.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Estimates of κ</source>
      <translation>Estimations de κ</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>In the model of Edwards, Mardia and Puri, the corners of a triangle scatter along its circumcircle around those of an equilateral one, following von Mises distributions with concentration κ. A κ of 2.198 gives the same mean of A² as the Delaunay triangles of an endless random pattern, whose distributions Miles derived.</source>
      <translation>Dans le modèle d’Edwards, Mardia et Puri, les sommets d’un triangle se dispersent sur son cercle circonscrit autour de ceux d’un triangle équilatéral, selon des lois de von Mises de concentration κ. Un κ de 2,198 donne la même moyenne de A² que les triangles de Delaunay d’un semis aléatoire infini, dont Miles a établi les lois.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>Regular triangles agree with central place theory, but do not prove it: anything that keeps places apart has the same effect. The test sees only the shapes between neighbours, so places that crowd into one part of the area can still be regular.</source>
      <translation>Des triangles réguliers s’accordent avec la théorie des lieux centraux, mais ne la prouvent pas : tout ce qui tient les lieux à distance produit le même effet. Le test ne voit que les formes entre voisins ; des lieux massés dans une partie de la zone peuvent donc quand même être réguliers.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The fitted κ is compared with that of random patterns of as many points in the same study area, triangulated under the same edge rule. All tests use the same patterns. The classic p-values take the triangles as independent and ignore the edge.</source>
      <translation>Le κ ajusté est comparé à celui de semis aléatoires d’autant de points dans la même zone d’étude, triangulés selon la même règle de bord. Tous les tests utilisent les mêmes semis. Les p-valeurs classiques supposent les triangles indépendants et ignorent le bord.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/shared/shape_report.py" />
      <source>The fitted κ is compared with that of as many triangles drawn independently from Miles's distribution. The p-value is one-sided: it asks only whether the triangles are more regular.</source>
      <translation>Le κ ajusté est comparé à celui d’autant de triangles tirés indépendamment selon la loi de Miles. La p-valeur est unilatérale : elle indique seulement si les triangles sont plus réguliers.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Every cell touches the edge, so none is left to summarise.</source>
      <translation>Toutes les cellules touchent le bord : il n’en reste aucune pour la synthèse.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Cell area</source>
      <translation>Superficie de la cellule</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>The area of the cell within the study area.</source>
      <translation>La superficie de la cellule à l’intérieur de la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Sides</source>
      <translation>Côtés</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>The number of cells that it shares a border with. The edge of the study area does not count.</source>
      <translation>Le nombre de cellules avec lesquelles elle a une limite commune. Le bord de la zone d’étude ne compte pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Edge cell</source>
      <translation>Cellule de bord</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>1 if the cell touches the edge of the study area, else 0.</source>
      <translation>1 si la cellule touche le bord de la zone d’étude, sinon 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Places at this spot</source>
      <translation>Lieux à cet endroit</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>How many places share the cell. It has the attributes of the first.</source>
      <translation>Le nombre de lieux qui partagent la cellule. Elle porte les attributs du premier.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Mean number of sides</source>
      <translation>Nombre moyen de côtés</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Of the cells that do not touch the edge. It is near 6 in almost any pattern, so it is no sign of hexagons.</source>
      <translation>Pour les cellules qui ne touchent pas le bord. Il est proche de 6 dans presque tout semis et n’est donc pas un indice d’hexagones.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Share of hexagons</source>
      <translation>Part des hexagones</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>The share of those cells that have six sides: 0.295 in a random pattern, 1 on a triangular lattice.</source>
      <translation>La part de ces cellules qui ont six côtés : 0,295 dans un semis aléatoire, 1 sur un réseau triangulaire.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Variation of cell areas</source>
      <translation>Variation des superficies</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>The standard deviation of their areas over the mean: 0 on a lattice, 0.53 if random, more if clustered.</source>
      <translation>L’écart type de leurs superficies divisé par la moyenne : 0 sur un réseau, 0,53 pour un semis aléatoire, davantage pour un semis agrégé.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Thiessen polygons</source>
      <translation>Polygones de Thiessen</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Which land is nearest to each place?</source>
      <translation>Quel est le territoire le plus proche de chaque lieu ?</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Divides each region among its places, so that every spot belongs to the nearest one. The cells fill the region without gaps or overlaps. On Christaller's lattice they would be equal hexagons.</source>
      <translation>Partage chaque région entre ses lieux, de sorte que tout point revienne au lieu le plus proche. Les cellules couvrent la région sans trou ni chevauchement. Sur le réseau de Christaller, ce seraient des hexagones égaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Distances are straight lines, also across water. Without a study area, the cells fill a slightly enlarged convex hull.</source>
      <translation>Les distances sont mesurées à vol d’oiseau, y compris au-dessus de l’eau. Sans zone d’étude, les cellules couvrent une enveloppe convexe légèrement agrandie.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>Voronoi, Dirichlet, tessellation, catchment, market area, hinterland, hexagon, Christaller</source>
      <translation>Voronoï, Voronoi, Dirichlet, pavage, aire d’influence, aire de marché, zone de chalandise, arrière-pays, hexagone, Christaller</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/thiessenpolygons.py" />
      <source>A cell for each place, with that place's attributes.</source>
      <translation>Une cellule par lieu, avec les attributs de ce lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Triangles to test</source>
      <translation>Triangles à tester</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Triangles along the edge are slivers, because the places beyond it are missing. The default leaves out most of them, the second rule all. The p-value holds under each rule, but with all triangles κ is too low.</source>
      <translation>Le long du bord, les triangles sont effilés, car les lieux situés au-delà manquent. La règle par défaut en écarte la plupart, la deuxième les écarte tous. La p-valeur est valable avec chaque règle, mais avec tous les triangles κ est trop faible.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Centre of the circumcircle inside the study area</source>
      <translation>Centre du cercle circonscrit dans la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Whole circumcircle inside the study area</source>
      <translation>Cercle circonscrit entièrement dans la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>All triangles</source>
      <translation>Tous les triangles</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Corner {number}</source>
      <translation>Sommet {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>The id of the place at this corner.</source>
      <translation>L’identifiant du lieu situé à ce sommet.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>60° in an equilateral triangle.</source>
      <translation>60° dans un triangle équilatéral.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Middle angle</source>
      <translation>Angle intermédiaire</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Twice the area, had the circumcircle a radius of 1: 0 if flat, 2.598 if equilateral.</source>
      <translation>Le double de la superficie, pour un cercle circonscrit de rayon 1 : 0 si le triangle est aplati, 2,598 s’il est équilatéral.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>The radius of the circle through the three corners. No place lies inside that circle.</source>
      <translation>Le rayon du cercle qui passe par les trois sommets. Aucun lieu ne se trouve à l’intérieur de ce cercle.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Area</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>The area of the triangle.</source>
      <translation>La superficie du triangle.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Used</source>
      <translation>Utilisé</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>1 if the triangle is tested, 0 if the edge rule leaves it out.</source>
      <translation>1 si le triangle est testé, 0 si la règle de bord l’écarte.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Delaunay triangle shape test</source>
      <translation>Test de forme des triangles de Delaunay</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Do the places form the triangular lattice of central place theory?</source>
      <translation>Les lieux forment-ils le réseau triangulaire de la théorie des lieux centraux ?</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Joins neighbouring places into Delaunay triangles, which on Christaller's lattice would be equilateral. The regularity κ measures how near they come: about 2.2 is random, more is even, less is clustered.</source>
      <translation>Relie les lieux voisins en triangles de Delaunay, qui seraient équilatéraux sur le réseau de Christaller. La régularité κ mesure à quel point ils s’en approchent : environ 2,2 pour un semis aléatoire, plus pour un semis régulier, moins pour un semis agrégé.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>The p-value comes from random patterns simulated in your study area, so it allows for its edge and shape. Give the area in which places could really have been: water or mountains in it count as empty land.</source>
      <translation>La p-valeur provient de semis aléatoires simulés dans votre zone d’étude : elle tient donc compte de son bord et de sa forme. Indiquez la zone où les lieux auraient réellement pu se trouver : les eaux ou les montagnes qu’elle contient comptent comme des espaces vides.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Christaller, central place, Delaunay, triangulation, hexagon, lattice, Miles, von Mises, kappa, regular</source>
      <translation>Christaller, lieux centraux, Delaunay, triangulation, hexagone, réseau, Miles, von Mises, kappa, régulier</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangleshape.py" />
      <source>Every Delaunay triangle, with its shape and whether it was tested.</source>
      <translation>Tous les triangles de Delaunay, avec leur forme et l’indication de ceux qui ont été testés.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Table of triangles</source>
      <translation>Table des triangles</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>A table or layer with one row for each triangle, and two of its angles in degrees.</source>
      <translation>Une table ou une couche avec une ligne par triangle, et deux de ses angles en degrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>First angle</source>
      <translation>Premier angle</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>A field with one of the triangle's angles, in degrees.</source>
      <translation>Un champ contenant l’un des angles du triangle, en degrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Second angle</source>
      <translation>Deuxième angle</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>A field with another of its angles. The third follows.</source>
      <translation>Un champ contenant un autre de ses angles. Le troisième s’en déduit.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Both angles are read from “{field}”. Choose two different fields.</source>
      <translation>Les deux angles sont lus dans « {field} ». Choisissez deux champs différents.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>The triangles are taken as independent, which neighbours in one pattern are not, so the p-values may be too small. If you have the places' positions, use the Delaunay triangle shape test.</source>
      <translation>Les triangles sont supposés indépendants, ce que ne sont pas des triangles voisins d’un même semis : les p-valeurs peuvent donc être trop faibles. Si vous avez la position des lieux, utilisez « Test de forme des triangles de Delaunay ».</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Feature {id}: “{first_field}” is {first} and “{second_field}” is {second}, which makes no triangle. Both angles must be above 0°, and their sum below 180°.</source>
      <translation>Entité {id} : « {first_field} » vaut {first} et « {second_field} » vaut {second}, ce qui ne forme pas un triangle. Les deux angles doivent être supérieurs à 0°, et leur somme inférieure à 180°.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>All angles are tiny. If they are in radians, convert them to degrees.</source>
      <translation>Tous les angles sont minuscules. S’ils sont en radians, convertissez-les en degrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Triangle shape test from a table</source>
      <translation>Test de forme des triangles à partir d’une table</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Are measured triangles nearer to equilateral than those of a random pattern?</source>
      <translation>Les triangles mesurés sont-ils plus proches de l’équilatéral que ceux d’un semis aléatoire ?</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>The triangle shape test for angles that were measured on a map or printed in a study. The regularity κ is about 2.2 for the Delaunay triangles of a random pattern, and more for those of an even one.</source>
      <translation>Le test de forme des triangles, pour des angles mesurés sur une carte ou publiés dans une étude. La régularité κ vaut environ 2,2 pour les triangles de Delaunay d’un semis aléatoire, et davantage pour ceux d’un semis régulier.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Without positions no pattern can be simulated, so the test looks for regularity only.</source>
      <translation>Sans positions, aucun semis ne peut être simulé : le test ne recherche donc que la régularité.</translation>
    </message>
    <message>
      <location filename="../algorithms/central_places/triangletable.py" />
      <source>Christaller, central place, Delaunay, angles, Miles, von Mises, kappa, regular</source>
      <translation>Christaller, lieux centraux, Delaunay, angles, Miles, von Mises, kappa, régulier</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/areas.py" />
      <source>the places span only a small part of the study area</source>
      <translation>les lieux n’occupent qu’une petite partie de la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/areas.py" />
      <source>distant areas share this region's name</source>
      <translation>des zones éloignées portent le nom de cette région</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/areas.py" />
      <source>This region is made of separate features that lie {distance} apart. If they are different places of the same name, choose a field of codes as the region field; if not, run “Dissolve” on them.</source>
      <translation>Cette région se compose d’entités séparées, distantes de {distance}. S’il s’agit de lieux différents du même nom, choisissez un champ de codes comme champ de région ; sinon, appliquez-leur l’outil « Regrouper ».</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/areas.py" />
      <source>All places lie within {share} of the study area, which alone makes them seem clustered. If the layer covers only that part, give that part as the study area.</source>
      <translation>Tous les lieux tiennent dans {share} de la zone d’étude, ce qui suffit à les faire paraître agrégés. Si la couche ne couvre que cette partie, donnez celle-ci comme zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>the surface is too coarse for these places</source>
      <translation>la surface de référence est trop grossière pour ces lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>places lie where chance puts none</source>
      <translation>des lieux se trouvent là où le hasard n’en place aucun</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>the zones or sites cover only part of the study area</source>
      <translation>les zones ou les sites ne couvrent qu’une partie de la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>places are not among the possible sites</source>
      <translation>des lieux ne figurent pas parmi les sites possibles</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>places that share a position decide the verdict</source>
      <translation>des lieux de même position décident du verdict</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>the settlements' own extent keeps them apart</source>
      <translation>leur propre étendue tient les agglomérations à distance</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>These settlements cover {share} of the area. Two that came close would have been drawn as one, so their points keep a distance even if the towns arose at random. Do not take this as evidence of a spacing process.</source>
      <translation>Ces agglomérations couvrent {share} de la zone. Deux qui seraient proches auraient été délimitées comme une seule : leurs points restent donc à distance même si les villes sont nées au hasard. N'y voyez pas la preuve d'un processus d'espacement.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>The zones or cells at the places are about {width} wide, and the test looks at distances of about {scale}. Chance spreads places evenly within each, so whatever is uneven within one passes for clustering. Use a surface finer than {limit}, or possible sites.</source>
      <translation>Les zones ou cellules où se trouvent les lieux font environ {width} de large, et le test porte sur des distances d’environ {scale}. Le hasard répartit les lieux uniformément dans chacune : toute inégalité à l’intérieur passe donc pour de l’agrégation. Utilisez une surface plus fine que {limit}, ou des sites possibles.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Places where the surface is zero or missing, so that chance could not have put them there: {count}, such as {names}. Use a surface that covers them, or cut that land out of the study area.</source>
      <translation>Lieux où la surface est nulle ou absente, et où le hasard n’aurait donc pas pu les placer : {count}, dont {names}. Utilisez une surface qui les couvre, ou retirez ces terrains de la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>The layer that chance follows does not reach {share} of the study area, so chance puts no place there. Complete the layer, or give the part that it covers as the study area.</source>
      <translation>La couche que suit le hasard n’atteint pas {share} de la zone d’étude : le hasard n’y place aucun lieu. Complétez la couche, ou indiquez comme zone d’étude la partie qu’elle couvre.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Places without a site of their own within {distance}: {count}, such as {names}. Chance puts one place on a site, so the sites must include those of the places. If a site such as a building can hold several, give it as a polygon.</source>
      <translation>Lieux sans site propre à moins de {distance} : {count}, dont {names}. Le hasard place un seul lieu par site : les sites doivent donc comprendre ceux des lieux. Si un site, tel qu’un bâtiment, peut en accueillir plusieurs, fournissez-le sous forme de polygone.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Counted as one, they leave too little to test.</source>
      <translation>Comptés une seule fois, ils laissent trop peu de données pour un test.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Counted as one, they leave no evidence against chance ({p}).</source>
      <translation>Comptés une seule fois, ils ne laissent aucun indice contre le hasard ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>Counted as one, they give another verdict ({p}).</source>
      <translation>Comptés une seule fois, ils donnent un autre verdict ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/chance.py" />
      <source>{count} places share their position with others, up to {most} at the position of {name}. {outcome} If they are failed geocodes or repeated rows, correct them, or tick “{setting}” under the advanced parameters.</source>
      <translation>{count} lieux partagent leur position avec d’autres, jusqu’à {most} à la position de {name}. {outcome} S’il s’agit de géocodages ratés ou de lignes répétées, corrigez-les, ou cochez « {setting} » dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>the coordinates look like degrees, but count as metres</source>
      <translation>les coordonnées ressemblent à des degrés, mais comptent comme des mètres</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>impossible coordinates</source>
      <translation>coordonnées impossibles</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>at (0, 0), where failed geocodes land</source>
      <translation>en (0, 0), où aboutissent les géocodages manqués</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>These take part without their position ({reason}): {names}.</source>
      <translation>Ces lieux sont pris en compte sans leur position ({reason}) : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>All coordinates lie within the range of longitudes and latitudes, but the layer's CRS does not have degrees, so lengths and areas would be wrong. If they are degrees, run “Assign projection” with EPSG:4326.</source>
      <translation>Toutes les coordonnées sont dans la plage des longitudes et des latitudes, mais le SCR de la couche n’est pas en degrés : les longueurs et les superficies seraient donc fausses. S’il s’agit de degrés, lancez « Assigner une projection » avec EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/positions.py" />
      <source>Many latitudes are impossible, and x and y seem to be swapped. Run “Swap X and Y coordinates”.</source>
      <translation>De nombreuses latitudes sont impossibles, et x et y semblent intervertis. Lancez « Intervertir les coordonnées X et Y ».</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/rownumbers.py" />
      <source>a field of amounts seems to hold only row numbers</source>
      <translation>un champ de quantités semble ne contenir que des numéros de ligne</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/rownumbers.py" />
      <source>“{field}” seems to number the rows, not to measure anything. Choose another field for “{setting}”.</source>
      <translation>« {field} » semble numéroter les lignes au lieu de mesurer quelque chose. Choisissez un autre champ pour « {setting} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/units.py" />
      <source>a few places lie far from all others</source>
      <translation>quelques lieux sont très éloignés de tous les autres</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/units.py" />
      <source>the places are too far apart for a flat map</source>
      <translation>les lieux sont trop éloignés les uns des autres pour une carte plane</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/units.py" />
      <source>Far from all other places, at {distance} or more: {names}. If a position is wrong, correct it. Otherwise give a study area, which decides whether it belongs.</source>
      <translation>Loin de tous les autres lieux, à {distance} ou plus : {names}. Si une position est fausse, corrigez-la. Sinon, donnez une zone d’étude, qui décidera si le lieu en fait partie.</translation>
    </message>
    <message>
      <location filename="../algorithms/checking/units.py" />
      <source>Several rows have the same name and size: {names}. If they are parts of one town, it counts several times: run “Dissolve” on the name field.</source>
      <translation>Plusieurs lignes ont le même nom et la même taille : {names}. Si ce sont des parties d’une même ville, celle-ci compte plusieurs fois : lancez « Regrouper » sur le champ du nom.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance follows these zones or sites</source>
      <translation>Le hasard suit ces zones ou ces sites</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Polygons, such as census tracts or built-up land, or points, such as addresses, in any CRS. Chance then puts places only there, and one to a point. If not set, it puts them evenly in the study area.</source>
      <translation>Des polygones, tels que des îlots de recensement ou le bâti, ou des points, tels que des adresses, dans n’importe quel SCR. Le hasard ne place alors les lieux que là, et un seul par point. Sinon, il les répartit uniformément dans la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Count in each zone, or weight of each site</source>
      <translation>Effectif de chaque zone, ou poids de chaque site</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Such as the inhabitants of a tract: a count, not a density. If not set, chance spreads places evenly over the polygons, or treats all sites alike.</source>
      <translation>Par exemple les habitants d’un îlot : un effectif, non une densité. Sinon, le hasard répartit les lieux uniformément sur les polygones, ou traite tous les sites de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance follows this raster</source>
      <translation>Le hasard suit ce raster</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Counts in cells, such as a population grid, in any CRS. Chance then puts places in proportion to them.</source>
      <translation>Des effectifs par cellule, tels qu’un carroyage de population, dans n’importe quel SCR. Le hasard place alors les lieux proportionnellement à ceux-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Band of that raster</source>
      <translation>Bande de ce raster</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>The band that holds the counts.</source>
      <translation>La bande qui contient les effectifs.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance picks among the places of all groups</source>
      <translation>Le hasard choisit parmi les lieux de tous les groupes</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>With a group field: each group is compared with as many places picked at random from all in its region, such as the bakeries with all shops.</source>
      <translation>Avec un champ de groupe : chaque groupe est comparé à autant de lieux tirés au hasard parmi tous ceux de sa région, par exemple les boulangeries à tous les commerces.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Positions are rounded to (m)</source>
      <translation>Positions arrondies à (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Simulated positions are then rounded alike. If not set, a grid such as 100 m, 0.01° or whole minutes is detected. With 0, positions count as exact.</source>
      <translation>Les positions simulées sont alors arrondies de même. Sinon, une grille telle que 100 m, 0,01° ou des minutes entières est détectée. Avec 0, les positions sont tenues pour exactes.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Count places at one position as one</source>
      <translation>Compter pour un les lieux de même position</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>For addresses that repeat, or failed geocodes that share a town hall. Their sizes or counts are added up.</source>
      <translation>Pour les adresses répétées, ou les géocodages ratés qui se partagent une mairie. Leurs tailles ou leurs effectifs sont additionnés.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>To ask whether the places are more clustered than the people, the buildings or the other shops, let chance follow zones, a raster, possible sites or the places of all groups, under the advanced parameters.</source>
      <translation>Pour savoir si les lieux sont plus agrégés que les habitants, les bâtiments ou les autres commerces, faites suivre au hasard des zones, un raster, des sites possibles ou les lieux de tous les groupes, dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance</source>
      <translation>Hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Where chance puts places: evenly, on a surface, on possible sites, on the places of all groups, on roads.</source>
      <translation>Où le hasard place les lieux : uniformément, sur une surface, sur des sites possibles, sur les lieux de tous les groupes ou sur des routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>evenly</source>
      <translation>uniformément</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>surface</source>
      <translation>surface de référence</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>possible sites</source>
      <translation>sites possibles</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>relabelling</source>
      <translation>réétiquetage</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>along the roads</source>
      <translation>le long des routes</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Rounded to</source>
      <translation>Arrondi à</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>The step to which the simulated positions were rounded. NULL if they were not.</source>
      <translation>Le pas auquel les positions simulées ont été arrondies. NULL si elles ne l’ont pas été.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>Chance can mean only one thing at a time, but “{first}” and “{second}” are both set. Clear one of them.</source>
      <translation>Le hasard ne peut avoir qu’un sens à la fois, or « {first} » et « {second} » sont tous deux renseignés. Effacez l’un des deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/chance.py" />
      <source>“{setting}” is set, but “{layer}” is not.</source>
      <translation>Le paramètre « {setting} » est renseigné, mais pas « {layer} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>no evidence against randomness</source>
      <translation>hasard non rejeté</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>regular</source>
      <translation>régulier</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>clustered</source>
      <translation>agrégé</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>The p-value to trust: how often chance alone gives a result at least this extreme, for these data.</source>
      <translation>La p-valeur à laquelle se fier : la fréquence à laquelle le hasard seul donne un résultat au moins aussi extrême, pour ces données.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>The textbook approximation, for comparison with the literature. It can be far too small.</source>
      <translation>L’approximation des manuels, pour la comparaison avec la littérature. Elle peut être beaucoup trop faible.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>What the p-value says at the chosen significance level. Lack of evidence is no proof of randomness.</source>
      <translation>Ce que dit la p-valeur au seuil de signification choisi. Ne pas rejeter le hasard ne revient pas à le prouver.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>Verdict</source>
      <translation>Verdict</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>Region</source>
      <translation>Région</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>The value of the region field.</source>
      <translation>La valeur du champ de région.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>Group</source>
      <translation>Groupe</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>The value of the group field.</source>
      <translation>La valeur du champ de groupe.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>Status</source>
      <translation>État</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/columns.py" />
      <source>“ok”, or the reason why there is no result.</source>
      <translation>« ok », ou la raison de l’absence de résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>Problems</source>
      <translation>Problèmes</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>Each feature that was left out or is suspect, to look at on the map.</source>
      <translation>Chaque entité écartée ou suspecte, à examiner sur la carte.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>Problem</source>
      <translation>Problème</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>What is the matter, as a token that the manual lists.</source>
      <translation>La nature du problème, sous la forme d’un code que le manuel répertorie.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/outputs.py" />
      <source>1 if the feature is suspect but was analysed, else 0.</source>
      <translation>1 si l’entité est suspecte mais a été analysée, sinon 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Places</source>
      <translation>Lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Towns, shops or other places, as points or polygons in any CRS. A feature is one place, at its centroid.</source>
      <translation>Villes, commerces ou autres lieux, sous forme de points ou de polygones, dans n’importe quel SCR. Chaque entité est un lieu, situé à son centroïde.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Study area</source>
      <translation>Zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Polygons that outline where the places could have been, in any CRS. Places outside are left out. Without it, a method that needs an area uses the convex hull of the places. To analyse each polygon apart, set the region field under the advanced parameters.</source>
      <translation>Des polygones, dans n’importe quel SCR, qui délimitent l’espace où les lieux auraient pu se trouver. Les lieux situés en dehors sont écartés. À défaut, une méthode qui a besoin d’une zone utilise l’enveloppe convexe des lieux. Pour analyser chaque polygone à part, renseignez le champ de région dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Polygons in any CRS that select the places. Their shape does not affect the results.</source>
      <translation>Des polygones, dans n’importe quel SCR, qui sélectionnent les lieux. Leur forme n’influe pas sur les résultats.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Region field</source>
      <translation>Champ de région</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A field of the study area, such as the municipality. Each value is analysed as a region of its own.</source>
      <translation>Un champ de la zone d’étude, par exemple la commune. Chaque valeur est analysée comme une région distincte.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Edge tolerance (m)</source>
      <translation>Tolérance de bord (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A place at most this far outside the study area counts for the nearest region. For a roughly drawn coast.</source>
      <translation>Un lieu situé au plus à cette distance hors de la zone d’étude compte pour la région la plus proche. Utile pour une côte au tracé grossier.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Use each point of a multipoint</source>
      <translation>Utiliser chaque point d’un multipoint</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Each point is then a place of its own, with all attributes of its feature. Otherwise the feature is one place.</source>
      <translation>Chaque point est alors un lieu à part entière, avec tous les attributs de son entité. Sinon, l’entité forme un seul lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Group field</source>
      <translation>Champ de groupe</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A field of the input, such as the trade or the city. Each value is analysed apart, within each region.</source>
      <translation>Un champ de la couche source, par exemple l’activité ou la ville. Chaque valeur est analysée séparément, dans chaque région.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>ID field</source>
      <translation>Champ d’identifiant</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A field that identifies each place, for results that refer to a place. If not set, the feature id is used.</source>
      <translation>Un champ qui identifie chaque lieu, pour les résultats qui renvoient à un lieu. Par défaut, l’identifiant de l’entité est utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Simulations</source>
      <translation>Simulations</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Monte Carlo runs behind the p-value. If not set: 999, or 199 above 10,000 places, or 99 above 100,000. With 0 there is no such test and no verdict.</source>
      <translation>Le nombre de tirages de Monte-Carlo sur lesquels repose la p-valeur. Par défaut : 999, ou 199 au-delà de 10 000 lieux, ou 99 au-delà de 100 000. Avec 0, ce test n’est pas effectué et il n’y a pas de verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>For most purposes 999 will do.</source>
      <translation>Dans la plupart des cas, 999 suffit.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Random seed</source>
      <translation>Graine aléatoire</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>The same seed gives the same result for the same data.</source>
      <translation>Avec les mêmes données, la même graine donne le même résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Alternative hypothesis</source>
      <translation>Hypothèse alternative</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>The departure from chance to look for. Choose one side only if you expected it before seeing the data.</source>
      <translation>L’écart au hasard à rechercher. Ne choisissez un seul sens que si vous l’attendiez avant de voir les données.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Two-sided</source>
      <translation>Bilatérale</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>More regular</source>
      <translation>Plus régulier</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>More clustered</source>
      <translation>Plus agrégé</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>Significance level</source>
      <translation>Seuil de signification</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>A p-value at or below this counts as evidence against chance, and decides the verdict.</source>
      <translation>Une p-valeur inférieure ou égale à ce seuil conduit à rejeter le hasard, et décide du verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/standard.py" />
      <source>For 5%, enter 0.05.</source>
      <translation>Pour 5 %, saisissez 0,05.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>There is no verdict, as it would rest on doubtful input: {reasons}.</source>
      <translation>Il n’y a pas de verdict, car il reposerait sur des données douteuses : {reasons}.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>In doubt ({reasons}): {finding}</source>
      <translation>Sous réserve ({reasons}) : {finding}</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>The number of places analysed.</source>
      <translation>Le nombre de lieux analysés.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>The size of the study area, or its estimate from the convex hull.</source>
      <translation>La superficie de la zone d’étude, ou son estimation d’après l’enveloppe convexe.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>q-value</source>
      <translation>q-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>The finding's p-value, allowing for the other regions and groups of this run (Benjamini and Hochberg). Use it to pick out findings among many.</source>
      <translation>La p-valeur de la conclusion, corrigée pour les autres régions et groupes de ce calcul (Benjamini et Hochberg). Utilisez-la pour retenir des résultats parmi un grand nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>Doubts</source>
      <translation>Réserves</translation>
    </message>
    <message>
      <location filename="../algorithms/declaring/tool.py" />
      <source>Whatever in the input could overturn this result, as tokens joined by commas. NULL if nothing does.</source>
      <translation>Ce qui, dans les données, pourrait renverser ce résultat, sous forme de codes séparés par des virgules. NULL s’il n’y a rien.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/__init__.py" />
      <source>Density: how fast does it fall?</source>
      <translation>Densité : quelle décroissance ?</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>Mean distance (km)</source>
      <translation>Distance moyenne (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>How far from the centre people live on average, counting those within the radius.</source>
      <translation>La distance moyenne des habitants au centre, en comptant ceux qui vivent dans le rayon.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>How far from the centre people were counted. If not set, without limit.</source>
      <translation>La distance au centre jusqu’à laquelle les habitants ont été comptés. Par défaut, sans limite.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>Population</source>
      <translation>Population</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>The people within the radius. Without it there is no central density.</source>
      <translation>Le nombre d’habitants dans le rayon. Sans lui, la densité centrale n’est pas calculée.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>No city is that large. Check that the distances are in km, not in metres.</source>
      <translation>Aucune ville n’est aussi grande. Vérifiez que les distances sont en km, et non en mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>Density gradient from a mean distance</source>
      <translation>Gradient de densité à partir d’une distance moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>What gradient follows from a published or sampled mean distance to the centre?</source>
      <translation>Quel gradient découle d’une distance moyenne au centre, publiée ou tirée d’un échantillon ?</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>Gives b and A of Clark's law without a layer. It takes the city to fill a whole disc, so on a coast A comes out too low. If you have the zones, use “Density gradient”.</source>
      <translation>Donne les paramètres b et A de la loi de Clark sans aucune couche. La ville est supposée occuper un disque entier : sur un littoral, A est donc sous-estimé. Si vous disposez des zones, utilisez « Gradient de densité ».</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densityfrommean.py" />
      <source>urban, population density, gradient, Clark, negative exponential, calculator</source>
      <translation>urbain, densité de population, gradient, Clark, exponentielle négative, calculatrice</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>meaningless</source>
      <translation>sans valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>very bad</source>
      <translation>très mauvais</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>bad</source>
      <translation>mauvais</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>good</source>
      <translation>bon</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>very good</source>
      <translation>très bon</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>the land of the zones</source>
      <translation>le territoire des zones</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>the study area</source>
      <translation>la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>the full disc</source>
      <translation>le disque entier</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Mean distance</source>
      <translation>Distance moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>How far from the centre people live on average.</source>
      <translation>La distance moyenne des habitants au centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Weibull's error of A</source>
      <translation>Erreur de Weibull sur A</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The same for A.</source>
      <translation>De même pour A.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>b on the full disc</source>
      <translation>b sur le disque entier</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The classic estimate, always per km, for comparison with the literature. It counts sea as empty land.</source>
      <translation>L’estimation classique, toujours par km, pour la comparaison avec la littérature. Elle compte la mer comme une terre inhabitée.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>A on the full disc</source>
      <translation>A sur le disque entier</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Redundancy, Clark's law</source>
      <translation>Redondance, loi de Clark</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>How much of the pattern in the rings the law misses: 0 for a perfect fit.</source>
      <translation>Ce qui échappe à la loi dans la répartition entre couronnes : 0 pour un ajustement parfait.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Redundancy, uniform city</source>
      <translation>Redondance, ville uniforme</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The same for a city of even density. A useful law scores far less.</source>
      <translation>De même pour une ville de densité uniforme. Une loi utile obtient une valeur bien plus faible.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Redundancy, Newling's law</source>
      <translation>Redondance, loi de Newling</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The same for a curve that can bend, as into a crater at the centre.</source>
      <translation>De même pour une courbe qui peut s’infléchir, par exemple en un cratère central.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Crest</source>
      <translation>Crête</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Where Newling's curve peaks, if that is not the centre.</source>
      <translation>L’endroit où culmine la courbe de Newling, si ce n’est pas le centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Grade of fit</source>
      <translation>Qualité de l’ajustement</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Martin-Löf's strict scale for the redundancy on the zones' land: about 0.0001 is very good, 0.001 good, 0.01 bad, 0.1 very bad and 1 meaningless.</source>
      <translation>L’échelle sévère de Martin-Löf pour la redondance sur le territoire des zones : environ 0,0001 est très bon, 0,001 bon, 0,01 mauvais, 0,1 très mauvais et 1 sans valeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The rings' populations against Clark's law. It grows with the population.</source>
      <translation>Compare la population des couronnes à la loi de Clark. Il croît avec la population.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The rings that have land, less 2.</source>
      <translation>Le nombre de couronnes de superficie non nulle, moins 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Of χ². With a whole census it rejects any law, so judge the fit by the redundancy.</source>
      <translation>Celle du χ². Avec un recensement complet, elle rejette n’importe quelle loi : jugez donc l’ajustement d’après la redondance.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Fitted on</source>
      <translation>Ajustée sur</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The land over which the law was spread.</source>
      <translation>Le territoire sur lequel la loi a été appliquée.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Mean cost</source>
      <translation>Coût moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>With roads or a travel cost field, the average cost over the people.</source>
      <translation>Avec des routes ou un champ de coût de déplacement, le coût moyen sur l’ensemble des habitants.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Crest, as a cost</source>
      <translation>Crête, en coût</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>With roads or a travel cost field, the cost at which Newling's curve peaks.</source>
      <translation>Avec des routes ou un champ de coût de déplacement, le coût auquel culmine la courbe de Newling.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Share explained</source>
      <translation>Part expliquée</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>How much of the unevenness between the rings the law explains: 1 − its redundancy over a uniform city's.</source>
      <translation>La part des écarts de densité entre couronnes que la loi explique : 1 − sa redondance divisée par celle d'une ville uniforme.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Redundancy, by distance</source>
      <translation>Redondance, selon la distance</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>With roads or travel costs, what distance scores on the same cells as the cost. The lower one fits better.</source>
      <translation>Avec des routes ou des coûts de déplacement, le score de la distance sur les mêmes cellules que le coût. Le plus bas s’ajuste le mieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Distance</source>
      <translation>Distance</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>From the centre to the zone's centroid.</source>
      <translation>Du centre au centroïde de la zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Density</source>
      <translation>Densité</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>People per km².</source>
      <translation>Habitants au km².</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Fitted density</source>
      <translation>Densité ajustée</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The mean density that Clark's law gives this land.</source>
      <translation>La densité moyenne que la loi de Clark attribue à ce territoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Fitted population</source>
      <translation>Population ajustée</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The people that Clark's law gives this land.</source>
      <translation>Le nombre d’habitants que la loi de Clark attribue à ce territoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Residual</source>
      <translation>Résidu</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Population less fitted population: positive where more people live than the law gives.</source>
      <translation>Population moins population ajustée : positif là où les habitants sont plus nombreux que ne le prévoit la loi.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Observed over fitted</source>
      <translation>Observé / ajusté</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Population over fitted population: 2 is twice as many people as the law gives, 0.5 half as many.</source>
      <translation>Population divisée par la population ajustée : 2 signifie deux fois plus d’habitants que ne le prévoit la loi, 0,5 deux fois moins.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Ring</source>
      <translation>Couronne</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Counted from the centre.</source>
      <translation>Numérotée à partir du centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The ring's inner limit, in km or as a cost.</source>
      <translation>La limite intérieure de la couronne, en km ou en coût.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>To</source>
      <translation>À</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The ring's outer limit, in km or as a cost.</source>
      <translation>La limite extérieure de la couronne, en km ou en coût.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Land</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The area of the zones in the ring, or of its part of the disc or study area.</source>
      <translation>La superficie des zones de la couronne, ou celle de sa portion du disque ou de la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The people in the ring's zones.</source>
      <translation>Les habitants des zones de la couronne.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Population by Newling's law</source>
      <translation>Population selon Newling</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>The people that Newling's curve gives the ring.</source>
      <translation>Le nombre d’habitants que la courbe de Newling attribue à la couronne.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Cost from the centre</source>
      <translation>Coût depuis le centre</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/columns.py" />
      <source>Only with roads: km or minutes from the centre to the zone's centroid.</source>
      <translation>Seulement avec des routes : les km ou les minutes du centre au centroïde de la zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The fitted curve explains {share} of the unevenness between cells of cost and distance.</source>
      <translation>La courbe ajustée explique {share} des écarts de densité entre les cellules définies par le coût et la distance.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The fitted curve explains {share} of the unevenness between rings.</source>
      <translation>La courbe ajustée explique {share} des écarts de densité entre couronnes.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>{within}, the gradient b is {b} per {step} ({sureness}).</source>
      <translation>{within}, le gradient b vaut {b} par {step} ({sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>{within}, there is no evidence that density falls or rises overall (b = {b} per {step}; {sureness}).</source>
      <translation>{within}, rien n’indique que la densité décroisse ou croisse dans l’ensemble (b = {b} par {step} ; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>{within}, density rises by {share} with each {step} outwards, against Clark's law (b = {b}; {sureness}).</source>
      <translation>{within}, la densité croît de {share} par {step} vers la périphérie, à l’inverse de la loi de Clark (b = {b} ; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>{within}, density falls by {share} with each {step} outwards (b = {b}; {sureness}).</source>
      <translation>{within}, la densité décroît de {share} par {step} vers la périphérie (b = {b} ; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Rings</source>
      <translation>Couronnes</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Density halves every {distance} km ({low} to {high}).</source>
      <translation>La densité diminue de moitié tous les {distance} km (de {low} à {high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The land analysed is {share} of the disc. The classic estimate counts the rest as empty land, and gives b = {b} and A = {a}.</source>
      <translation>Le territoire analysé représente {share} du disque. L’estimation classique compte le reste comme inhabité, et donne b = {b} et A = {a}.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The intervals are too narrow if whole districts, several km across, stray from the law together: look for large patches of one colour on the map. Another centre or radius can also move b out of its interval.</source>
      <translation>Les intervalles sont trop étroits si des quartiers entiers, larges de plusieurs km, s’écartent ensemble de la loi : cherchez sur la carte de grandes plages d’une même couleur. Un autre centre ou un autre rayon peut aussi faire sortir b de son intervalle.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The law gives the centre {density} people per km².</source>
      <translation>La loi attribue au centre {density} habitants au km².</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The law gives the centre {density} people per km² ({level} interval {low} to {high}).</source>
      <translation>La loi attribue au centre {density} habitants au km² (intervalle à {level} de {low} à {high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Too few rings are inhabited to judge the fit. Use a smaller radius or more rings.</source>
      <translation>Trop peu de couronnes sont habitées pour juger de l’ajustement. Réduisez le rayon ou augmentez le nombre de couronnes.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>On Martin-Löf's strict scale its fit is {grade}.</source>
      <translation>Sur l’échelle sévère de Martin-Löf, son ajustement est {grade}.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Real cities seldom do better on that scale, so go by the share that is explained.</source>
      <translation>Les villes réelles font rarement mieux sur cette échelle : fiez-vous donc à la part expliquée.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Newling's curve finds a crater: density peaks {distance} km out.</source>
      <translation>La courbe de Newling révèle un cratère : la densité culmine à {distance} km du centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>On the same cells, cut by both bands of cost and rings of distance, the cost explains {cost} of the unevenness and distance {distance}. Compare these two, not the figures of a run without costs.</source>
      <translation>Sur les mêmes cellules, découpées à la fois par les tranches de coût et par les couronnes de distance, le coût explique {cost} des écarts de densité, et la distance {distance}. Comparez ces deux valeurs, et non celles d’un calcul sans coûts.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Blue zones have more people than the law gives them, red ones fewer. The star is the centre.</source>
      <translation>Les zones bleues ont plus d’habitants que la loi ne leur en attribue, les rouges en ont moins. L’étoile marque le centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Where the law fails</source>
      <translation>Les écarts à la loi</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Zones</source>
      <translation>Zones</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Clark's law</source>
      <translation>Loi de Clark</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Newling's law</source>
      <translation>Loi de Newling</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>On this scale Clark's law is a straight line. Empty zones count in the fit but cannot be shown.</source>
      <translation>À cette échelle, la loi de Clark est une droite. Les zones inhabitées comptent dans l’ajustement, mais ne peuvent pas être représentées.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Density from the centre outwards</source>
      <translation>La densité du centre à la périphérie</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Confidence interval</source>
      <translation>Intervalle de confiance</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The shading spans the slopes in the {level} interval of b.</source>
      <translation>La zone colorée couvre les pentes comprises dans l’intervalle à {level} de b.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Distance from the centre (km)</source>
      <translation>Distance au centre (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>People per km²</source>
      <translation>Habitants au km²</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Uniform city</source>
      <translation>Ville uniforme</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Entropy above that of the data</source>
      <translation>Excès d’entropie sur les données</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>What is lost when each law stands in for the rings' real populations. The shorter, the better.</source>
      <translation>Ce que l’on perd en remplaçant la population réelle des couronnes par chaque loi. Plus la barre est courte, meilleure est la loi.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>Loss of information</source>
      <translation>Perte d’information</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The steeper the line, the more compact the city.</source>
      <translation>Plus la droite est pentue, plus la ville est compacte.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The fitted laws</source>
      <translation>Les lois ajustées</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/report.py" />
      <source>The fit is judged on rings by the redundancy, 1 − H(data)/H(law), where H is the entropy of the rings' shares of people given their areas. Newling's law, A·exp(cr − dr²), is fitted to the same rings.</source>
      <translation>L’ajustement est jugé sur des couronnes par la redondance, 1 − H(données)/H(loi), où H est l’entropie des parts de population des couronnes, compte tenu de leur superficie. La loi de Newling, A·exp(cr − dr²), est ajustée aux mêmes couronnes.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>Population field</source>
      <translation>Champ de population</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>The number of people, homes or jobs in each zone; not a density.</source>
      <translation>Le nombre d’habitants, de logements ou d’emplois de chaque zone, et non une densité.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>Density gradient</source>
      <translation>Gradient de densité</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>How fast does density fall from the city centre, and does Clark's law fit?</source>
      <translation>À quel rythme la densité décroît-elle à partir du centre-ville, et la loi de Clark s’applique-t-elle ?</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>Fits Clark's law: density is A at the centre and falls by the same share with every km, at the rate b. Empty zones count, and the fitted populations add up to the real one.</source>
      <translation>Ajuste la loi de Clark : la densité vaut A au centre et baisse dans la même proportion à chaque km, au taux b. Les zones inhabitées comptent, et la somme des populations ajustées est égale à la population réelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>By default only the land that the zones cover counts, so a coast does no harm. For several cities, give a group field or regions. Compare cities at the same radius, since b depends on it.</source>
      <translation>Par défaut, seul compte le territoire couvert par les zones : un littoral ne fausse donc rien. Pour plusieurs villes, indiquez un champ de groupe ou des régions. Comparez les villes à rayon égal, car b en dépend.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>urban, population density, gradient, Clark, Newling, negative exponential, sprawl, census, crater</source>
      <translation>urbain, densité de population, gradient, Clark, Newling, exponentielle négative, étalement urbain, recensement, cratère</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>Zones with fitted values</source>
      <translation>Zones avec valeurs ajustées</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>The input, with each zone's density beside what the law gives it.</source>
      <translation>La couche source, avec la densité de chaque zone et celle que la loi lui attribue.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/densitygradient/tool.py" />
      <source>The rings on which the fit is judged, with the law refitted to them. With travel costs, bands of cost.</source>
      <translation>Les couronnes sur lesquelles l’ajustement est jugé, avec la loi réajustée sur elles. Avec des coûts de déplacement, ce sont des tranches de coût.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>Census</source>
      <translation>Recensement</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>The name of the population field.</source>
      <translation>Le nom du champ de population.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>b is per {step}.</source>
      <translation>b est exprimé par {step}.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>For radii from {inner} to {outer} km, the gradient b lies between {low} and {high}.</source>
      <translation>Pour des rayons de {inner} à {outer} km, le gradient b est compris entre {low} et {high}.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>{within}, there is no evidence that the gradient b changed: it is {early} for “{first}” and {late} for “{last}” (a change of {change}; {sureness}).</source>
      <translation>{within}, rien n’indique que le gradient b ait changé : il vaut {early} pour « {first} » et {late} pour « {last} » (variation de {change} ; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>{within}, the gradient b went from {early} for “{first}” to {late} for “{last}” (a change of {change}; {sureness}).</source>
      <translation>{within}, le gradient b est passé de {early} pour « {first} » à {late} pour « {last} » (variation de {change} ; {sureness}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>If Clark's law held, b would be the same at every radius. A drop means that the next zones hold more people than the law gives them, as where a satellite town comes in. A lower curve at a later census means that density falls more slowly. Censuses are compared sector by sector, so a change can be sure although their bands overlap.</source>
      <translation>Si la loi de Clark s’appliquait, b serait le même à tout rayon. Une baisse signifie que les zones suivantes ont plus d’habitants que la loi ne leur en attribue, comme lorsqu’une ville satellite entre dans le cercle. Une courbe plus basse à un recensement ultérieur signifie que la densité décroît plus lentement. Les recensements sont comparés secteur par secteur : un changement peut donc être établi même si leurs bandes se chevauchent.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>Gradient by radius</source>
      <translation>Gradient selon le rayon</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>The star is the centre. The circles are {distance} km apart.</source>
      <translation>L’étoile marque le centre. Les cercles sont espacés de {distance} km.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>The bands are {level} intervals. Near the centre, few zones decide b.</source>
      <translation>Les bandes sont des intervalles à {level}. Près du centre, b dépend de peu de zones.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>Outer radius (km)</source>
      <translation>Rayon extérieur (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>Gradient b</source>
      <translation>Gradient b</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>For the last population field.</source>
      <translation>Pour le dernier champ de population.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/report.py" />
      <source>The fit is repeated for the zones within each radius. All censuses share one centre.</source>
      <translation>L’ajustement est répété pour les zones comprises dans chaque rayon. Le centre est le même pour tous les recensements.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Population fields</source>
      <translation>Champs de population</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>One for each census, earliest first. A zone without a value is left out of that census only.</source>
      <translation>Un par recensement, en commençant par le plus ancien. Une zone sans valeur n’est écartée que du recensement concerné.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Step (km)</source>
      <translation>Pas (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>The law is fitted at every multiple of this radius. If not set, a round step gives up to 30 radii.</source>
      <translation>La loi est ajustée à chaque multiple de ce rayon. Par défaut, un pas arrondi donne jusqu’à 30 rayons.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Too few zones are inhabited in “{field}” to fit the law.</source>
      <translation>Trop peu de zones sont habitées dans « {field} » pour ajuster la loi.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Gradient b, first census</source>
      <translation>Gradient b, premier recensement</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>At the outer radius, for the first population field.</source>
      <translation>Au rayon extérieur, pour le premier champ de population.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Gradient b, last census</source>
      <translation>Gradient b, dernier recensement</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>The same for the last, if there are several.</source>
      <translation>De même pour le dernier, s’il y en a plusieurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Change of b</source>
      <translation>Variation de b</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>From the first census to the last. Negative if density has come to fall more slowly.</source>
      <translation>Du premier au dernier recensement. Négative si la densité décroît désormais plus lentement.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Density gradient by radius</source>
      <translation>Gradient de densité selon le rayon</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>How does the density gradient depend on the outer radius, and how has it changed?</source>
      <translation>Comment le gradient de densité dépend-il du rayon extérieur, et comment a-t-il évolué ?</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>Fits Clark's law within ever wider circles, with one curve for each census. Use it to choose a radius, to see where satellite towns come in, and to follow a city as it spreads.</source>
      <translation>Ajuste la loi de Clark dans des cercles de plus en plus grands, avec une courbe par recensement. Utilisez cet outil pour choisir un rayon, repérer où commencent les villes satellites et suivre l’étalement d’une ville.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>urban, population density, gradient, Clark, profile, sprawl, census, suburbanisation, change</source>
      <translation>urbain, densité de population, gradient, Clark, profil, étalement urbain, recensement, périurbanisation, évolution</translation>
    </message>
    <message>
      <location filename="../algorithms/density/gradientprofile/tool.py" />
      <source>A row for each census and radius. Where too few zones are inhabited, b and A are NULL.</source>
      <translation>Une ligne par recensement et par rayon. Lorsque trop peu de zones sont habitées, b et A valent NULL.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>beyond the radius</source>
      <translation>au-delà du rayon</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>Give either a centre or a layer of centres, not both.</source>
      <translation>Indiquez soit un centre, soit une couche des centres, mais pas les deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>Give either roads or a travel cost field, not both.</source>
      <translation>Indiquez soit des routes, soit un champ de coût de déplacement, mais pas les deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>No zone has an area. Check the area field.</source>
      <translation>Aucune zone n’a de superficie. Vérifiez le champ de superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>no area</source>
      <translation>sans superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The centre lies far outside the zones. Check its position and its CRS.</source>
      <translation>Le centre se trouve loin en dehors des zones. Vérifiez sa position et son SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>No centre was given, so the median centre of the population was used.</source>
      <translation>Aucun centre n’a été indiqué : le point médian de la population a été utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The points have no areas and there is no study area, so the law was fitted on the full disc. Any sea in it counts as empty land.</source>
      <translation>Les points n’ont pas de superficie et il n’y a pas de zone d’étude : la loi a donc été ajustée sur le disque entier. La mer, s’il en contient, y compte comme une terre inhabitée.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The zones' areas were estimated by sharing each ring's area among the points in it.</source>
      <translation>La superficie des zones a été estimée en partageant celle de chaque couronne entre les points qu’elle contient.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The zones end {distance} from the centre, and all land from there to the radius counts as empty.</source>
      <translation>Les zones s’arrêtent à {distance} du centre ; de là jusqu’au rayon extérieur, tout le territoire compte comme inhabité.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The nearest zone is {distance} from the centre, so the central density is an extrapolation.</source>
      <translation>La zone la plus proche est à {distance} du centre : la densité centrale est donc une extrapolation.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/city.py" />
      <source>The areas in “{field}” add up to {total} km², far more than the zones can cover. Give them in km².</source>
      <translation>Les superficies de « {field} » totalisent {total} km², bien plus que les zones ne peuvent couvrir. Indiquez-les en km².</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>The people in the zones within the radius.</source>
      <translation>Les habitants des zones comprises dans le rayon.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Outer radius</source>
      <translation>Rayon extérieur</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>How far from the centre zones were used.</source>
      <translation>La distance au centre jusqu’à laquelle les zones ont été utilisées.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>How fast density falls, per km or per unit of cost: 0.1 is about 10% each km. Negative if it rises.</source>
      <translation>Le rythme auquel la densité décroît, par km ou par unité de coût : 0,1 correspond à environ 10 % par km. Négatif si elle croît.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Central density A</source>
      <translation>Densité centrale A</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>People per km² that the law gives the centre. Where offices displace homes, fewer really live there.</source>
      <translation>Le nombre d’habitants au km² que la loi attribue au centre. Là où les bureaux évincent les logements, la population réelle est moindre.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Weibull's error of b</source>
      <translation>Erreur de Weibull sur b</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>From the assumed errors of position and count alone. To say how sure b is, use its interval instead.</source>
      <translation>Tirée des seules erreurs supposées de position et de comptage. Pour dire avec quelle précision b est connu, utilisez plutôt son intervalle.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Standard error of b</source>
      <translation>Erreur type de b</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>From the scatter between the city's sectors. There is none if the zones lie in too few directions.</source>
      <translation>Tirée de la dispersion entre les secteurs de la ville. Elle manque si les zones se trouvent dans trop peu de directions.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>{figure}, low end</source>
      <translation>{figure}, borne inférieure</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>{figure}, high end</source>
      <translation>{figure}, borne supérieure</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Of its interval, 95% by default, from the scatter between the city's sectors.</source>
      <translation>Borne de l’intervalle, à 95 % par défaut, tiré de la dispersion entre les secteurs de la ville.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Centre, x</source>
      <translation>Centre, x</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>In the CRS of the input.</source>
      <translation>Dans le SCR de la couche source.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Centre, y</source>
      <translation>Centre, y</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Source of the centre</source>
      <translation>Origine du centre</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Whether the centre was given, taken from the layer of centres, or found as the median.</source>
      <translation>Précise si le centre a été indiqué, pris dans la couche des centres ou calculé comme point médian.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>given</source>
      <translation>indiqué</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>from the layer</source>
      <translation>tiré de la couche</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>median</source>
      <translation>point médian</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>Centres</source>
      <translation>Centres</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/columns.py" />
      <source>The centre that was used for each city.</source>
      <translation>Le centre utilisé pour chaque ville.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/comparison.py" />
      <source>The radii differ, and b depends on the radius. For a strict comparison, set one radius for all.</source>
      <translation>Les rayons diffèrent, or b dépend du rayon. Pour une comparaison rigoureuse, fixez un même rayon pour toutes les villes.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/comparison.py" />
      <source>b is greater in {steep} than in {flat}, by {difference} ({level} interval {low} to {high}).</source>
      <translation>b est plus élevé pour {steep} que pour {flat}, de {difference} (intervalle à {level} de {low} à {high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/comparison.py" />
      <source>There is no evidence that b differs between {steep} and {flat} (difference {difference}; {level} interval {low} to {high}).</source>
      <translation>Rien n’indique que b diffère entre {steep} et {flat} (différence de {difference} ; intervalle à {level} de {low} à {high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/comparison.py" />
      <source>These are the highest and the lowest b, and the interval is widened to allow for that choice.</source>
      <translation>Ce sont le b le plus élevé et le plus faible ; l’intervalle est élargi pour tenir compte de ce choix.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/empty.py" />
      <source>zones without a value may be empty ones</source>
      <translation>les zones sans valeur sont peut-être inhabitées</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/empty.py" />
      <source>the grid seems to lack its empty cells</source>
      <translation>les cellules vides semblent manquer dans la grille</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/empty.py" />
      <source>Zones without a value in “{field}” were left out: {count}. If nobody lives in them, as after a join, b is about {as_empty} per km and not {without}: replace NULL with 0 in the field calculator, by the function coalesce. If they are water or were not counted, remove them from the layer.</source>
      <translation>Les zones sans valeur dans « {field} » ont été écartées : {count}. Si personne n’y habite, comme souvent après une jointure, b vaut environ {as_empty} par km et non {without} : remplacez NULL par 0 dans la calculatrice de champ, avec la fonction coalesce. S’il s’agit d’eau ou de zones non recensées, retirez-les de la couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/empty.py" />
      <source>The zones form a grid with many gaps and hardly an empty cell. If the gaps are land where nobody lives, b is about {as_empty} per km and not {without}, and more if empty land lies beyond the outermost cells. Add the empty cells with a population of 0, or give the cells' centroids without an area field, and the land as the study area. If the gaps are water, a study area that leaves it out ends this doubt.</source>
      <translation>Les zones forment une grille très lacunaire, presque sans cellule vide. Si les lacunes sont des terres inhabitées, b vaut environ {as_empty} par km et non {without}, et davantage si des terres inhabitées s’étendent au-delà des dernières cellules. Ajoutez les cellules vides avec une population de 0, ou donnez les centroïdes des cellules sans champ de superficie, et les terres comme zone d’étude. Si les lacunes sont de l’eau, une zone d’étude qui l’exclut lève cette réserve.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/method.py" />
      <source>Clark's law gives the density at distance r from the centre as A·exp(−br). It is fitted by maximum likelihood, which unlike a regression on log density takes in empty zones. On land, the law is integrated over each zone; on the disc, over the whole circle. The law assumes one centre, and the same fall in all directions.</source>
      <translation>Selon la loi de Clark, la densité à la distance r du centre vaut A·exp(−br). La loi est ajustée par maximum de vraisemblance, ce qui, à la différence d’une régression sur le logarithme de la densité, prend en compte les zones inhabitées. Sur le territoire des zones, elle est intégrée sur chaque zone ; sur le disque, sur le cercle entier. Elle suppose un centre unique et la même décroissance dans toutes les directions.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/method.py" />
      <source>The intervals come from a jackknife: each sector of 30° about the centre is left out in turn, starting at every 5°, and the scatter of the refitted values gives Student's interval. That allows for zones that stray from the law, and for sampling if the people are a sample. Where whole districts of several km stray together, the intervals are too narrow. They take the centre and the radius as given.</source>
      <translation>Les intervalles proviennent d’un jackknife : chaque secteur de 30° autour du centre est écarté tour à tour, par pas de 5°, et la dispersion des valeurs réajustées donne l’intervalle de Student. Cela tient compte des zones qui s’écartent de la loi, et de l’échantillonnage si les personnes forment un échantillon. Là où des quartiers entiers de plusieurs km s’en écartent ensemble, les intervalles sont trop étroits. Le centre et le rayon sont tenus pour donnés.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Census zones or grid cells as polygons, or as points, in any CRS. Include the empty ones.</source>
      <translation>Zones de recensement ou carreaux, sous forme de polygones ou de points, dans n’importe quel SCR. Incluez les zones inhabitées.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Zones whose centroid lies outside these polygons are left out. For points without areas, it is the land.</source>
      <translation>Les zones dont le centroïde est hors de ces polygones sont écartées. Pour des points sans superficie, ces polygones définissent le territoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Centre</source>
      <translation>Centre</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Click the city centre on the map. If no centre is given, the spot nearest to everyone is used: the median.</source>
      <translation>Cliquez sur le centre-ville dans la carte. Si aucun centre n’est indiqué, l’endroit le plus proche de l’ensemble des habitants est utilisé : le point médian.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Layer of centres</source>
      <translation>Couche des centres</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>For several cities. Each takes the point among its zones that is nearest to its median centre.</source>
      <translation>Pour plusieurs villes. Chacune prend, parmi les points situés dans ses zones, le plus proche de son point médian.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Zones whose centroid lies further from the centre are left out. If not set, all zones are used.</source>
      <translation>Les zones dont le centroïde est plus éloigné du centre sont écartées. Par défaut, toutes les zones sont utilisées.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Fit on</source>
      <translation>Ajuster sur</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The land is right for a city on a coast or a border. The full disc, as in older studies, counts sea as land.</source>
      <translation>Le territoire des zones convient à une ville littorale ou frontalière. Le disque entier, comme dans les études anciennes, compte la mer comme de la terre.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The land that the zones cover</source>
      <translation>Le territoire couvert par les zones</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The full disc</source>
      <translation>Le disque entier</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Area field (km²)</source>
      <translation>Champ de superficie (km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>For points, the area of each zone. For polygons, the habitable land, where that is less than the whole.</source>
      <translation>Pour des points, la superficie de chaque zone. Pour des polygones, la superficie habitable, si elle est inférieure à la superficie totale.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Travel cost field</source>
      <translation>Champ de coût de déplacement</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Such as minutes from the centre. It replaces distance in the law, so b is per minute. The radius stays in km.</source>
      <translation>Par exemple, les minutes de trajet depuis le centre. Ce coût remplace la distance dans la loi : b s’exprime alors par minute. Le rayon reste en km.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Lines in any CRS. The distance or time along them from the centre replaces the straight distance in the law. The radius stays a straight line.</source>
      <translation>Des lignes dans n’importe quel SCR. La distance ou le temps qu’on y parcourt depuis le centre remplace dans la loi la distance à vol d’oiseau. Le rayon reste une ligne droite.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The number of rings of equal width on which the fit is judged. It does not change b or A.</source>
      <translation>Le nombre de couronnes de même largeur sur lesquelles l’ajustement est jugé. Il ne modifie ni b ni A.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Error of position</source>
      <translation>Erreur de position</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>How far a zone's people may live from its centroid, as a share of its width (the square root of its area).</source>
      <translation>La distance possible entre les habitants d’une zone et son centroïde, en proportion de sa largeur (la racine carrée de sa superficie).</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>Error of count</source>
      <translation>Erreur de dénombrement</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>How far a zone's population may be out, as a share of it.</source>
      <translation>L’erreur possible sur la population d’une zone, en proportion de celle-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/parameters.py" />
      <source>The intervals may miss the true value this often: 0.05 gives 95% intervals. The finding follows them.</source>
      <translation>La fréquence à laquelle les intervalles peuvent manquer la vraie valeur : 0,05 donne des intervalles à 95 %. La conclusion en découle.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>The centre lies {distance} from the connected roads. Check both.</source>
      <translation>Le centre se trouve à {distance} des routes reliées. Vérifiez l’un et les autres.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Minutes from the centre</source>
      <translation>Minutes depuis le centre</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Distance by road (km)</source>
      <translation>Distance par la route (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>People live on average {cost} from the centre by road, and {distance} km in a straight line.</source>
      <translation>Les habitants vivent en moyenne à {cost} du centre par la route, et à {distance} km à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>By straight lines, b would be {b} per km.</source>
      <translation>À vol d’oiseau, b vaudrait {b} par km.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Beyond the usual cost</source>
      <translation>Au-delà du coût habituel</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Place</source>
      <translation>Lieu</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>The usual cost is the straight distance times the people's mean cost over their mean distance.</source>
      <translation>Le coût habituel est la distance à vol d’oiseau multipliée par le coût moyen des habitants et divisée par leur distance moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>By the costs, red places are more central than their position suggests, and blue ones more remote.</source>
      <translation>Selon les coûts, les lieux en rouge sont plus centraux que leur position ne le laisse penser, et ceux en bleu plus isolés.</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>Costs against straight lines</source>
      <translation>Coûts et distances à vol d’oiseau</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/roads.py" />
      <source>The places that the costs favour most and least</source>
      <translation>Les lieux que les coûts favorisent le plus et le moins</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>Within {radius} km of the population's median centre</source>
      <translation>Dans un rayon de {radius} km autour du point médian de la population</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>Within {radius} km of the centre</source>
      <translation>Dans un rayon de {radius} km autour du centre</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>minute of travel</source>
      <translation>minute de trajet</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>km of road</source>
      <translation>km de route</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>unit of “{field}”</source>
      <translation>unité de « {field} »</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>{number}%</source>
      <translation>{number} %</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>the zones lie in too few directions for an interval</source>
      <translation>les zones se trouvent dans trop peu de directions pour un intervalle</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>{level} interval {low} to {high}, from the scatter between sectors</source>
      <translation>intervalle à {level} de {low} à {high}, d’après la dispersion entre secteurs</translation>
    </message>
    <message>
      <location filename="../algorithms/density/shared/wording.py" />
      <source>the land was guessed to be the whole disc</source>
      <translation>le territoire a été supposé couvrir le disque entier</translation>
    </message>
    <message>
      <location filename="../algorithms/desktop/designer.py" />
      <source>Open a Copy in the Model Designer…</source>
      <translation>Ouvrir une copie dans le modeleur…</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/__init__.py" />
      <source>Centrality: where is the centre?</source>
      <translation>Centralité : où est le centre ?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>polarised</source>
      <translation>polarisé</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>concentrated</source>
      <translation>concentré</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Share</source>
      <translation>Part</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The place's share of all weight.</source>
      <translation>La part du lieu dans le poids total.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality</source>
      <translation>Centralité</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The mean distance from this place to all occurrences: low is central.</source>
      <translation>La distance moyenne de ce lieu à toutes les occurrences : plus elle est faible, plus le lieu est central.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Rank by centrality</source>
      <translation>Rang de centralité</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>1 for the most central place. Ties share a rank.</source>
      <translation>1 pour le lieu le plus central. Les ex æquo ont le même rang.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>1 for every place of rank 1, else 0.</source>
      <translation>1 pour tout lieu de rang 1, sinon 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Relative centrality t</source>
      <translation>Centralité relative t</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality over Gvar. Growth in a place below 1 concentrates the distribution, above 1 spreads it.</source>
      <translation>Centralité divisée par Gvar. La croissance d’un lieu concentre la répartition si sa valeur est inférieure à 1, et la disperse si elle est supérieure.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Closeness u</source>
      <translation>Proximité u</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Half of Gvar over the centrality: high is central, and with straight lines at most 1.</source>
      <translation>La moitié de Gvar divisée par la centralité : plus elle est élevée, plus le lieu est central. À vol d’oiseau, elle vaut au plus 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Separability</source>
      <translation>Séparabilité</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality over the distance to the farthest place: near 1 if most weight lies about that far away.</source>
      <translation>Centralité divisée par la distance au lieu le plus éloigné : proche de 1 si l’essentiel du poids se trouve à peu près aussi loin.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Contribution to Gvar</source>
      <translation>Contribution à Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The share of Gvar that is due to this place's weight. The shares add up to 1.</source>
      <translation>La part de Gvar due au poids de ce lieu. La somme des parts vaut 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Proportionality</source>
      <translation>Proportionnalité</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>From 0 to 1: how nearly the places' weights are proportional to their distances from this one.</source>
      <translation>De 0 à 1 : à quel point les poids des lieux sont proportionnels à leur distance à celui-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Correlation of weight and distance</source>
      <translation>Corrélation poids-distance</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Negative if the weights fall with the distance from this place, positive if they rise.</source>
      <translation>Négative si les poids diminuent avec la distance à ce lieu, positive s’ils augmentent.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Rank correlation of weight and distance</source>
      <translation>Corrélation de rang poids-distance</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The same by ranks (Spearman), if it was asked for.</source>
      <translation>La même, calculée sur les rangs (Spearman), si elle a été demandée.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Inward centrality</source>
      <translation>Centralité entrante</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Only with costs that differ by direction: the mean cost from all occurrences to this place.</source>
      <translation>Seulement si les coûts diffèrent selon le sens : le coût moyen de toutes les occurrences vers ce lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>t by costs over t by straight lines. Above 1 a place is more remote than its position suggests.</source>
      <translation>t selon les coûts divisé par t à vol d’oiseau. Au-dessus de 1, un lieu est plus isolé que sa position ne le laisse penser.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality by costs</source>
      <translation>Centralité selon les coûts</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The mean cost, of both directions, between this place and all occurrences that have a position.</source>
      <translation>Le coût moyen, dans les deux sens, entre ce lieu et toutes les occurrences qui ont une position.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Centrality by straight lines</source>
      <translation>Centralité à vol d’oiseau</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>The mean straight distance from this place to the same occurrences.</source>
      <translation>La distance moyenne à vol d’oiseau de ce lieu aux mêmes occurrences.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Rank by costs</source>
      <translation>Rang selon les coûts</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/columns.py" />
      <source>Rank by straight lines</source>
      <translation>Rang à vol d’oiseau</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The most central of the {count} places is {name}.</source>
      <translation>Le plus central des {count} lieux est {name}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The most central of the {count} places are {names}.</source>
      <translation>Les plus centraux des {count} lieux sont {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>All weight lies in one place.</source>
      <translation>Tout le poids se trouve en un seul lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>All places have the same weight, so there is nothing to test.</source>
      <translation>Tous les lieux ont le même poids : il n’y a rien à tester.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Two occurrences are on average {gvar} apart.</source>
      <translation>Deux occurrences sont en moyenne distantes de {gvar}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Two occurrences, such as inhabitants, are on average {gvar} apart, against {expected} if the weights were dealt to the same places at random.</source>
      <translation>Deux occurrences, par exemple des habitants, sont en moyenne distantes de {gvar}, contre {expected} si les poids étaient attribués au hasard aux mêmes lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Without simulations there is no verdict.</source>
      <translation>Sans simulations, il n’y a pas de verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The large weights lie closer together than chance would give ({p}).</source>
      <translation>Les poids élevés sont plus proches les uns des autres que ne le voudrait le hasard ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The large weights lie farther apart than chance would give ({p}).</source>
      <translation>Les poids élevés sont plus éloignés les uns des autres que ne le voudrait le hasard ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The weights show no evidence of concentration or polarisation ({p}).</source>
      <translation>Rien n’indique une concentration ni une polarisation des poids ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The weights show no evidence of polarisation ({p}).</source>
      <translation>Rien n’indique une polarisation des poids ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The weights show no evidence of concentration ({p}).</source>
      <translation>Rien n’indique une concentration des poids ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The most central places</source>
      <translation>Les lieux les plus centraux</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The places that contribute most to Gvar</source>
      <translation>Les lieux qui contribuent le plus à Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Two occurrences (inhabitants, jobs or whatever is counted) lie on average {gvar} apart, and {least} from the centre. With the same weight in every place they would lie {uniform} apart.</source>
      <translation>Deux occurrences (habitants, emplois ou toute autre chose dénombrée) se trouvent en moyenne à {gvar} l’une de l’autre, et à {least} du centre. Avec le même poids en chaque lieu, elles seraient à {uniform} l’une de l’autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>If the weights are the counts of a random sample, the {level} confidence interval of Gvar is {gvar} ± {margin}. A full census has no such error.</source>
      <translation>Si les poids sont les effectifs d’un échantillon aléatoire, l’intervalle de confiance à {level} de Gvar est {gvar} ± {margin}. Un recensement complet ne comporte pas cette erreur.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Red places are central and blue ones peripheral. Larger dots have more weight.</source>
      <translation>Les lieux rouges sont centraux, les bleus périphériques. Plus un point est gros, plus son poids est élevé.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The places</source>
      <translation>Les lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Gvar between different places</source>
      <translation>Gvar entre lieux distincts</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Distance from the centre</source>
      <translation>Distance au centre</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Weight</source>
      <translation>Poids</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Share within that distance (%)</source>
      <translation>Part cumulée à cette distance (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Where the line of the weight runs above that of the places, the weight gathers around the centre.</source>
      <translation>Là où la courbe du poids passe au-dessus de celle des lieux, le poids se concentre autour du centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Around the centre</source>
      <translation>Autour du centre</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>Each row is a grid cell, named after its heaviest place.</source>
      <translation>Chaque ligne est une maille de la grille, désignée par son lieu de plus grand poids.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>In Řehák's D-model, a place's centrality is its weighted mean distance to all places, and Gvar is the weighted mean of the centralities. Gvar is Rao's quadratic entropy of the distances themselves, not of their squares.</source>
      <translation>Dans le modèle D de Řehák, la centralité d’un lieu est sa distance moyenne pondérée à tous les lieux, et Gvar est la moyenne pondérée des centralités. Gvar est l’entropie quadratique de Rao des distances elles-mêmes, et non de leurs carrés.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/report.py" />
      <source>The test deals the weights to the same places at random; up to eight places, in every possible way. It takes the positions as given, so it does not say whether the places themselves are clustered. Centrality is relative to the places included: those at the edge seem peripheral, whatever lies beyond.</source>
      <translation>Le test redistribue les poids au hasard entre les mêmes lieux ; jusqu’à huit lieux, de toutes les façons possibles. Il tient les positions pour données et ne dit donc pas si les lieux eux-mêmes sont agrégés. La centralité est relative aux lieux retenus : ceux du bord paraissent périphériques, quoi qu’il y ait au-delà.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Compute rank correlations</source>
      <translation>Calculer les corrélations de rang</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Fills the field r_rank, for up to 200,000 places. That takes seconds for 10,000, and an hour for 200,000.</source>
      <translation>Remplit le champ r_rank, jusqu’à 200 000 lieux. Cela prend quelques secondes pour 10 000, et une heure pour 200 000.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>More polarised</source>
      <translation>Plus polarisé</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>More concentrated</source>
      <translation>Plus concentré</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Costs differ by direction. All results but the fields centrality and cent_in use the mean of the two.</source>
      <translation>Les coûts diffèrent selon le sens. Tous les résultats, sauf les champs centrality et cent_in, utilisent la moyenne des deux sens.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>The field r_rank is empty: it can be computed for {limit} places or grid cells, not {count}. Use r_pearson, or sum the places into fewer cells with “{setting}”.</source>
      <translation>Le champ r_rank est vide : il peut être calculé pour {limit} lieux ou mailles, et non {count}. Utilisez r_pearson, ou regroupez les lieux en moins de mailles avec le paramètre « {setting} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Comparing costs with straight lines needs costs, and places with geometry. Its fields are empty.</source>
      <translation>Comparer les coûts aux distances à vol d’oiseau demande des coûts et des lieux dotés d’une géométrie. Les champs de cette comparaison sont vides.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Centrality and spatial variability</source>
      <translation>Centralité et variabilité spatiale</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Which place is the most central, and is the distribution concentrated or polarised?</source>
      <translation>Quel lieu est le plus central, et la répartition est-elle concentrée ou polarisée ?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>A place's centrality is its mean distance to all inhabitants, jobs or whatever the weights count. The mean distance between two of them, Gvar, measures how widely the whole distribution is spread.</source>
      <translation>La centralité d’un lieu est sa distance moyenne à tous les habitants, emplois ou autres unités que comptent les poids. La distance moyenne entre deux de ces unités, Gvar, mesure la dispersion de l’ensemble de la répartition.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Distances are straight lines, or under the advanced parameters routes along a layer of roads or costs from a table. The test asks whether the large weights lie closer together, or farther apart, than if they were dealt to the same places at random.</source>
      <translation>Les distances sont des lignes droites ou, dans les paramètres avancés, des itinéraires sur une couche de routes ou des coûts tirés d’une table. Le test demande si les poids élevés sont plus proches, ou plus éloignés, que s’ils étaient répartis au hasard entre les mêmes lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>With roads or costs, each place is also compared with its centrality by straight lines.</source>
      <translation>Avec des routes ou des coûts, chaque lieu est aussi comparé à sa centralité à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>D-model, Řehák, Gvar, Rao, accessibility, median centre, concentration, polarisation, travel time, matrix</source>
      <translation>modèle D, Řehák, Gvar, Rao, accessibilité, point médian, concentration, polarisation, temps de trajet, matrice</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Places with centrality</source>
      <translation>Lieux avec centralité</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>The input, with each place's centrality and its part in the whole distribution.</source>
      <translation>La couche source, avec la centralité de chaque lieu et son rôle dans l’ensemble de la répartition.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/centrality/tool.py" />
      <source>Only with roads or costs: the input, with each place's centrality by the costs and by straight lines.</source>
      <translation>Seulement avec des routes ou des coûts : la couche source, avec la centralité de chaque lieu selon les coûts et à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The mean distance between two occurrences: the further left, the more concentrated.</source>
      <translation>La distance moyenne entre deux occurrences : plus on est à gauche, plus la répartition est concentrée.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Lines are {level} confidence intervals, which apply to samples only.</source>
      <translation>Les traits sont des intervalles de confiance à {level}, qui ne valent que pour des échantillons.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Spread of each distribution</source>
      <translation>Dispersion de chaque répartition</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Axis {axis} ({share})</source>
      <translation>Axe {axis} ({share})</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Distributions that lie close together are alike; censuses along one line have shifted in one direction. The percentages tell how much of the differences each axis shows.</source>
      <translation>Les répartitions proches se ressemblent ; des recensements alignés ont évolué dans une même direction. Les pourcentages indiquent la part des différences que montre chaque axe.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The distributions on two axes</source>
      <translation>Les répartitions sur deux axes</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Axis 1</source>
      <translation>Axe 1</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The broad pattern behind the differences: “{low}” leans towards the red places, “{high}” towards the blue.</source>
      <translation>La structure d’ensemble des différences : « {low} » penche vers les lieux rouges, « {high} » vers les bleus.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The main contrast</source>
      <translation>Le contraste principal</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Rise in Gvar within groups</source>
      <translation>Hausse de la Gvar intragroupe</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>The further left two branches join, the less is lost by treating their distributions as one.</source>
      <translation>Plus deux branches se rejoignent à gauche, moins on perd à traiter leurs répartitions comme une seule.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/charts.py" />
      <source>Dendrogram</source>
      <translation>Dendrogramme</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Pooled Gvar</source>
      <translation>Gvar globale</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The mean distance between two occurrences of all distributions together.</source>
      <translation>La distance moyenne entre deux occurrences, toutes répartitions confondues.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Within distributions</source>
      <translation>Intra-répartitions</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The mean of the distributions' own Gvar, weighted by their totals.</source>
      <translation>La moyenne des Gvar propres aux répartitions, pondérée par leurs totaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Between distributions</source>
      <translation>Inter-répartitions</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The rest of the pooled Gvar, which is due to their differences.</source>
      <translation>Le reste de la Gvar globale, dû à leurs différences.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Association</source>
      <translation>Association</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Between over pooled Gvar: 0 if all distributions are the same, 1 if each lies in one place of its own.</source>
      <translation>Gvar inter-répartitions divisée par la Gvar globale : 0 si toutes les répartitions sont identiques, 1 si chacune tient dans un seul lieu qui lui est propre.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Partial association</source>
      <translation>Association partielle</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The association that is left within strata.</source>
      <translation>L’association qui subsiste à l’intérieur des strates.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Axis 2</source>
      <translation>Axe 2</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The position along the main contrast between the distributions. The first field is on the negative side.</source>
      <translation>La position sur le contraste principal entre les répartitions. Le premier champ est du côté négatif.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The position along the next contrast. It needs three distributions.</source>
      <translation>La position sur le contraste suivant. Elle demande trois répartitions.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The place's share of the last distribution less its share of the first; with a single one, less its share of the reference. 0.01 is a gain of one percentage point.</source>
      <translation>La part du lieu dans la dernière répartition, moins sa part dans la première ; s’il n’y en a qu’une, moins sa part dans la référence. 0,01 est un gain d’un point de pourcentage.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Field</source>
      <translation>Champ</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The field that holds the distribution.</source>
      <translation>Le champ qui contient la répartition.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>δ to the reference</source>
      <translation>δ à la référence</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The difference δ between this distribution and the reference.</source>
      <translation>La différence δ entre cette répartition et la référence.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>p-value of the fit</source>
      <translation>p-valeur de l’ajustement</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>How often the damped δ to the reference is at least as large if each place departs from it independently.</source>
      <translation>La fréquence à laquelle le δ amorti à la référence est au moins aussi grand si chaque lieu s’en écarte de façon indépendante.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>p-value of the fit for a sample</source>
      <translation>p-valeur de l’ajustement pour un échantillon</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>How often a random sample from the reference, of the same total, differs from it at least as much.</source>
      <translation>La fréquence à laquelle un échantillon aléatoire de même total, tiré de la référence, s’en écarte au moins autant.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Gvar by straight lines</source>
      <translation>Gvar à vol d’oiseau</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Only with costs: the mean straight distance between two occurrences.</source>
      <translation>Seulement avec des coûts : la distance moyenne à vol d’oiseau entre deux occurrences.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>First</source>
      <translation>Élément A</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>One field of the pair.</source>
      <translation>L’un des champs de la paire.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Second</source>
      <translation>Élément B</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The other field.</source>
      <translation>L’autre champ.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Adjusted p-value</source>
      <translation>p-valeur corrigée</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The p-value that allows for all pairs having been tested. Use it unless you chose the pair beforehand.</source>
      <translation>La p-valeur qui tient compte du fait que toutes les paires ont été testées. Utilisez-la, sauf si vous aviez choisi la paire à l’avance.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>Adjusted p-value for a sample</source>
      <translation>p-valeur corrigée pour un échantillon</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/columns.py" />
      <source>The p-value for a sample, allowing for all pairs having been tested.</source>
      <translation>La p-valeur pour un échantillon, compte tenu du fait que toutes les paires ont été testées.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>Distributions to compare</source>
      <translation>Répartitions à comparer</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>One field of counts for each distribution, such as censuses, trades or age groups. Put censuses in the order of time. A place with no value in one of them is left out of all.</source>
      <translation>Un champ d’effectifs par répartition : recensements, activités ou classes d’âge, par exemple. Rangez les recensements dans l’ordre chronologique. Un lieu sans valeur dans l’un des champs est écarté de tous.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>Reference field</source>
      <translation>Champ de référence</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>A distribution that each of the others is expected to follow, such as the population or the area.</source>
      <translation>Une répartition que chacune des autres est censée suivre, comme la population ou la superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>Stratum field</source>
      <translation>Champ de strate</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/parameters.py" />
      <source>A field that sorts the places into classes, such as districts, to see how much difference is left within them.</source>
      <translation>Un champ qui range les lieux en classes, par exemple en arrondissements, pour voir quelle différence subsiste à l’intérieur de celles-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>There is no evidence that the distributions differ ({p}).</source>
      <translation>Rien ne permet de conclure que les répartitions diffèrent ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>To make “{first}” and “{second}” alike, {share} of either would have to change place.</source>
      <translation>Pour rendre « {first} » et « {second} » identiques, il faudrait déplacer {share} de l’une des deux répartitions.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The {count} distributions are not all alike: some differ over whole areas, more than if each place gained or lost share independently of its neighbours ({p}).</source>
      <translation>Les {count} répartitions ne sont pas toutes semblables : certaines diffèrent sur des secteurs entiers, plus que si la part de chaque lieu augmentait ou diminuait indépendamment de ses voisins ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{second}” differs from “{first}” over whole areas, more than if each place gained or lost share independently of its neighbours ({p}).</source>
      <translation>« {second} » diffère de « {first} » sur des secteurs entiers, plus que si la part de chaque lieu augmentait ou diminuait indépendamment de ses voisins ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>There is no evidence that this is more than chance, but so few places can give none ({p}).</source>
      <translation>Rien n’indique que cela dépasse le hasard, mais si peu de lieux ne permettraient pas de le montrer ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>There is no evidence that the distributions differ more than if each place gained or lost share independently of its neighbours ({p}).</source>
      <translation>Rien n’indique que les répartitions diffèrent plus que si la part de chaque lieu augmentait ou diminuait indépendamment de ses voisins ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{second}” is more concentrated than “{first}”.</source>
      <translation>La répartition « {second} » est plus concentrée que « {first} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{first}” and “{second}” are equally spread.</source>
      <translation>Les répartitions « {first} » et « {second} » sont aussi dispersées l’une que l’autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{second}” is more spread out than “{first}”.</source>
      <translation>La répartition « {second} » est plus dispersée que « {first} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>From “{first}” to “{second}”</source>
      <translation>De « {first} » à « {second} »</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Damped δ</source>
      <translation>δ amorti</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The roads are compared with straight lines for “{field}”.</source>
      <translation>Les routes sont comparées aux lignes droites pour « {field} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>“{second}” is compared with “{first}”.</source>
      <translation>La répartition « {second} » est comparée à « {first} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Of the {count} distributions, “{first}” and “{second}” differ most.</source>
      <translation>Parmi les {count} répartitions, « {first} » et « {second} » diffèrent le plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Of the pairs that differ beyond chance, “{first}” and “{second}” differ most.</source>
      <translation>Parmi les paires dont la différence dépasse le hasard, « {first} » et « {second} » diffèrent le plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The test says that neighbours gain or lose together, not why. A passing boom of one city and its suburbs counts as much as a lasting trend. The change in the mean distance is not tested.</source>
      <translation>Le test indique que des lieux voisins gagnent ou perdent ensemble, sans dire pourquoi. L’essor passager d’une ville et de sa banlieue compte autant qu’une tendance durable. La variation de la distance moyenne n’est pas testée.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Single places may still differ greatly: the test looks only for neighbours that gain or lose together, and with few places it misses much. If the counts are a random sample of individuals, read the p-value for a sample instead.</source>
      <translation>Certains lieux peuvent néanmoins différer fortement : le test ne cherche que des voisins qui gagnent ou perdent ensemble, et avec peu de lieux beaucoup lui échappe. Si les effectifs viennent d’un échantillon aléatoire d’individus, lisez plutôt la p-valeur pour un échantillon.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The differences between the distributions make up {share} of their pooled Gvar.</source>
      <translation>Les différences entre les répartitions représentent {share} de leur Gvar globale.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Within the strata of “{field}” it is {share}.</source>
      <translation>À l’intérieur des strates de « {field} », cette part est de {share}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>The reference “{reference}” is followed most closely by “{nearest}” (δ = {least}), and least by “{farthest}” (δ = {most}).</source>
      <translation>La répartition la plus proche de la référence « {reference} » est « {nearest} » (δ = {least}), et la plus éloignée « {farthest} » (δ = {most}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Distributions</source>
      <translation>Répartitions</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Further measures of spread</source>
      <translation>Autres mesures de dispersion</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>δ is 0 for equal distributions, and grows with how much weight lies elsewhere, and how far away.</source>
      <translation>δ vaut 0 pour des répartitions identiques, et croît avec la quantité de poids située ailleurs et avec son éloignement.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Pairs of distributions</source>
      <translation>Paires de répartitions</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Gvar, from Řehák's D-model, is the mean distance between two occurrences, such as inhabitants. The Gvar of all distributions together is split into a part within them and a part between them, after Rao. The formulas for δ, the association, the tests and the scaling are this plugin's, not Řehák's.</source>
      <translation>Gvar, issue du modèle D de Řehák, est la distance moyenne entre deux occurrences, par exemple deux habitants. La Gvar de l’ensemble des répartitions est décomposée, d’après Rao, en une part intra-répartitions et une part inter-répartitions. Les formules de δ, de l’association, des tests et du positionnement sur les axes sont celles de cette extension, et non celles de Řehák.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/report.py" />
      <source>Two distributions, or one and the reference, are tested by a wild bootstrap of δ, damped so that no place weighs more than the tenth largest: each place keeps the size of its own gain or loss of share, a coin decides which of the two it is, and the sum of the squared changes is held fixed. Several pairs are tested together by max-T. The p-value for a sample deals the single occurrences to the distributions at random, and holds only if they are independent.</source>
      <translation>Deux répartitions, ou une répartition et la référence, sont testées par un bootstrap sauvage de δ, amorti de sorte qu’aucun lieu ne pèse plus que le dixième par la taille : chaque lieu garde l’ampleur de son gain ou de sa perte de part, le signe est tiré à pile ou face, et la somme des carrés des variations reste fixe. Plusieurs paires sont testées ensemble par la méthode max-T. La p-valeur pour un échantillon distribue au hasard les occurrences entre les répartitions, et ne vaut que si elles sont indépendantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Choose at least two distributions to compare, or one and a reference field.</source>
      <translation>Choisissez au moins deux répartitions à comparer, ou une seule et un champ de référence.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>“{field}” is 0 in every place, so it is not compared.</source>
      <translation>Le champ « {field} » vaut 0 en tout lieu : il n’est donc pas comparé.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>“{field}” is 0 in every place, so there is nothing to compare.</source>
      <translation>Le champ « {field} » vaut 0 en tout lieu : il n’y a donc rien à comparer.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Places without a stratum, which form one of their own: {count}.</source>
      <translation>Lieux sans strate, qui en forment une à part : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Compare distributions</source>
      <translation>Comparer des répartitions</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>How do several distributions over the same places differ, and how has one shifted over time?</source>
      <translation>En quoi plusieurs répartitions sur les mêmes lieux diffèrent-elles, et comment l’une d’elles a-t-elle évolué dans le temps ?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Compares fields of counts, such as the population at three censuses, or the jobs in several trades. Only their shares matter, so growth at the same rate everywhere is no difference. Weight that lies in a nearby place makes a small difference, and weight that lies far away a large one.</source>
      <translation>Compare des champs d’effectifs, comme la population à trois recensements ou les emplois de plusieurs activités. Seules leurs parts comptent : une croissance au même rythme partout ne fait donc aucune différence. Un poids situé dans un lieu proche fait une petite différence, un poids situé au loin en fait une grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>No two censuses are quite alike, so the test asks whether neighbouring places gain or lose share together. It needs at least six places, and the counts may be in any unit. The report describes the two distributions that differ most.</source>
      <translation>Deux recensements ne sont jamais tout à fait identiques : le test cherche donc si la part de lieux voisins augmente ou diminue de concert. Il demande au moins six lieux, et les effectifs peuvent être dans n’importe quelle unité. Le rapport décrit les deux répartitions qui diffèrent le plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>D-model, Řehák, Gvar, Rao, population change, shift, segregation, energy distance, scaling, dendrogram</source>
      <translation>modèle D, Řehák, Gvar, Rao, évolution de la population, redistribution, ségrégation, distance d’énergie, positionnement multidimensionnel, dendrogramme</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>Places on the axes of difference</source>
      <translation>Lieux sur les axes de différence</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>The input, with each place's gain of share and its position among the distributions.</source>
      <translation>La couche source, avec le gain de part de chaque lieu et sa position parmi les répartitions.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>A row for each field, with its spread, its centre and its fit to the reference.</source>
      <translation>Une ligne par champ, avec sa dispersion, son centre et son ajustement à la référence.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/comparedistributions/tool.py" />
      <source>A row for every two fields, with their difference and its test.</source>
      <translation>Une ligne par paire de champs, avec leur différence et le test de celle-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Gvar of the origins</source>
      <translation>Gvar des origines</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The mean distance between two occurrences before they move.</source>
      <translation>La distance moyenne entre deux occurrences avant leur déplacement.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Gvar of the destinations</source>
      <translation>Gvar des destinations</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The mean distance between two occurrences after they have moved.</source>
      <translation>La distance moyenne entre deux occurrences après leur déplacement.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Mean move</source>
      <translation>Déplacement moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The mean distance from origin to destination, flows within a place included.</source>
      <translation>La distance moyenne de l’origine à la destination, flux internes aux lieux compris.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Outflow</source>
      <translation>Flux sortant</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The sum of the flows that start here, any that also end here included.</source>
      <translation>La somme des flux qui partent d’ici, y compris ceux qui y arrivent aussi.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Inflow</source>
      <translation>Flux entrant</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The sum of the flows that end here, any that also start here included.</source>
      <translation>La somme des flux qui arrivent ici, y compris ceux qui en partent aussi.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Net flow</source>
      <translation>Solde</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Inflow less outflow.</source>
      <translation>Flux entrant moins flux sortant.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>Flow within the place</source>
      <translation>Flux interne</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The flow that both starts and ends here. Subtract it to count only those who leave or arrive.</source>
      <translation>Le flux qui part d’ici et y arrive. Soustrayez-le pour ne compter que les départs ou les arrivées.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/columns.py" />
      <source>The net flow as a share of all flows: 0.01 is a gain of one percentage point.</source>
      <translation>Le solde rapporté à l’ensemble des flux : 0,01 est un gain d’un point de pourcentage.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>flows with no value in “{field}”</source>
      <translation>flux sans valeur dans « {field} »</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Pairs with several rows of flows, which were added: {count}, such as {pair}.</source>
      <translation>Paires ayant plusieurs lignes de flux, qui ont été additionnées : {count}, par exemple {pair}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Flow table</source>
      <translation>Table des flux</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Migrants, commuters or other moves, with a row for each origin and destination. Rows from a place to itself count those who stay. A pair without a row has no flow.</source>
      <translation>Migrations, navettes ou autres déplacements, avec une ligne par couple origine-destination. Les lignes d’un lieu vers lui-même comptent ceux qui restent. Une paire sans ligne n’a pas de flux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Flow table: origin field</source>
      <translation>Table des flux : champ d’origine</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>The id of the place where the move starts.</source>
      <translation>L’identifiant du lieu où commence le déplacement.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Flow table: destination field</source>
      <translation>Table des flux : champ de destination</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>The id of the place where the move ends.</source>
      <translation>L’identifiant du lieu où finit le déplacement.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>Flow table: count field</source>
      <translation>Table des flux : champ d’effectif</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/flows.py" />
      <source>How many made the move. If not set, each row is one move. Rows of the same pair are added.</source>
      <translation>Le nombre de ceux qui ont fait le déplacement. Par défaut, chaque ligne est un déplacement. Les lignes d’une même paire sont additionnées.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The flows cancel out: every place keeps its share.</source>
      <translation>Les flux se compensent : chaque lieu conserve sa part.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The net gains of the places add up to {share} of all flows.</source>
      <translation>Les gains nets des lieux totalisent {share} de l’ensemble des flux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The flows change the distribution more than if the net flow between each two places were as likely to run either way ({p}).</source>
      <translation>Les flux modifient la répartition plus que si le solde entre deux lieux avait autant de chances d’aller dans un sens que dans l’autre ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>There is no evidence that the flows change the distribution beyond chance, but too few pairs of places have a net flow for the test to give any ({p}).</source>
      <translation>Rien n’indique que les flux modifient la répartition au-delà du hasard, mais trop peu de paires de lieux ont un solde pour que le test puisse le montrer ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>There is no evidence that the flows change the distribution more than if the net flow between each two places were as likely to run either way ({p}).</source>
      <translation>Rien n’indique que les flux modifient la répartition plus que si le solde entre deux lieux avait autant de chances d’aller dans un sens que dans l’autre ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The test says that the net flows do not cancel out: one town that draws from all others is enough. It does not say why, that the gaining places lie together, or that the change in the mean distance is beyond chance.</source>
      <translation>Le test indique que les soldes ne se compensent pas : il suffit d’une ville qui gagne sur toutes les autres. Il ne dit ni pourquoi, ni que les lieux gagnants sont voisins, ni que la variation de la distance moyenne dépasse le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>All flows end where they start.</source>
      <translation>Tous les flux arrivent là d’où ils partent.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>Moves counted: {total}, with a mean length of {distance}.</source>
      <translation>Déplacements comptés : {total}, d’une longueur moyenne de {distance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>Of the {total} counted, {share} go to another place, on average {distance} away.</source>
      <translation>Sur un total de {total}, {share} vont dans un autre lieu, distant en moyenne de {distance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>In a straight line, a move to another place is on average {distance}.</source>
      <translation>À vol d’oiseau, un déplacement vers un autre lieu mesure en moyenne {distance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The roads are compared with straight lines for the origins of the flows.</source>
      <translation>Les routes sont comparées aux lignes droites pour les origines des flux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The origins of the flows make one distribution and their destinations another. Gvar, from Řehák's D-model, is the mean distance between two occurrences of one of them. The formulas for δ and the test are this plugin's, not Řehák's.</source>
      <translation>Les origines des flux forment une répartition, et leurs destinations une autre. Gvar, issue du modèle D de Řehák, est la distance moyenne entre deux occurrences de l’une d’elles. Les formules de δ et du test sont celles de cette extension, et non celles de Řehák.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/report.py" />
      <source>The test keeps the size of the net flow between each two places, and tosses a coin for its direction. So that a few busy routes do not decide, δ is damped: each net flow is divided by the root of the gross. It assumes that pairs of places are independent, not that people are. Moves in a circle, which leave every place as it was, are no shift. The p-value for a sample tosses a coin for every single move.</source>
      <translation>Le test conserve l’ampleur du solde de chaque paire de lieux, et en tire le sens à pile ou face. Pour que quelques liaisons très fréquentées ne décident pas seules, δ est amorti : chaque solde est divisé par la racine du volume brut. Le test suppose l’indépendance des paires de lieux, non celle des personnes. Des déplacements circulaires, qui laissent chaque lieu inchangé, ne sont pas une redistribution. La p-valeur pour un échantillon tire à pile ou face le sens de chaque déplacement.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>The field that holds the ids which the flow table and any cost table use.</source>
      <translation>Le champ contenant les identifiants qu’utilisent la table des flux et l’éventuelle table des coûts.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>There are no flows between these places.</source>
      <translation>Il n’y a aucun flux entre ces lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Flows that start or end outside the places analysed are left out.</source>
      <translation>Les flux dont l’origine ou la destination est hors des lieux analysés sont écartés.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Moves used: {used} of the table's {total}.</source>
      <translation>Déplacements utilisés : {used} sur les {total} de la table.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Shift by flows</source>
      <translation>Redistribution par les flux</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Do migration or commuting change the distribution, or do the moves cancel out?</source>
      <translation>Les migrations ou les navettes modifient-elles la répartition, ou les déplacements se compensent-ils ?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Compares where the flows start with where they end: how spread out each is, how much they differ, and how far the average move goes. The test asks whether the net flow between each two places could as well have run the other way.</source>
      <translation>Compare les origines des flux à leurs destinations : la dispersion des unes et des autres, leur différence, et la longueur du déplacement moyen. Le test cherche si le solde de chaque paire de lieux aurait tout aussi bien pu aller dans l’autre sens.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Only flows with both ends among the places count. With regions or groups, those from one to another are left out.</source>
      <translation>Seuls comptent les flux dont les deux extrémités figurent parmi les lieux. Avec des régions ou des groupes, les flux de l’un à l’autre sont écartés.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>D-model, Řehák, Gvar, migration, commuting, origin, destination, net flow, paired distributions</source>
      <translation>modèle D, Řehák, Gvar, migration, navettes, domicile-travail, origine, destination, solde, répartitions appariées</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>Places with flows</source>
      <translation>Lieux avec flux</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/flowshift/tool.py" />
      <source>The input, with each place's own outflow, inflow and balance, also where a grid is used.</source>
      <translation>La couche source, avec le flux sortant, le flux entrant et le solde propres à chaque lieu, même si une grille est utilisée.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Within parts</source>
      <translation>Intra-parties</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The mean distance from an occurrence to another in the same part.</source>
      <translation>La distance moyenne d’une occurrence à une autre de la même partie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Explained</source>
      <translation>Part expliquée</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The share of Gvar that lies between the parts and not within them.</source>
      <translation>La part de Gvar qui se situe entre les parties, et non à l’intérieur de celles-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Part</source>
      <translation>Partie</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The number of the part: 1 has the most weight.</source>
      <translation>Le numéro de la partie : 1 est celle qui a le plus de poids.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>1 for the most central place of each part, ties included, else 0.</source>
      <translation>1 pour le lieu le plus central de chaque partie, ex æquo compris, sinon 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Parts</source>
      <translation>Parties</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The number of parts, from 1 to one for each place that has weight.</source>
      <translation>Le nombre de parties, de 1 jusqu’à une par lieu de poids non nul.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>Largest place</source>
      <translation>Lieu principal</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The place with the most weight.</source>
      <translation>Le lieu qui a le plus de poids.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The number of places in the part.</source>
      <translation>Le nombre de lieux de la partie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/columns.py" />
      <source>The part's share of all weight.</source>
      <translation>La proportion du poids total qui revient à la partie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>With one part, the {count} places are not divided.</source>
      <translation>Avec une seule partie, les {count} lieux ne sont pas divisés.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Dividing the {count} places into {parts} parts explains {share} of their spread: two occurrences are on average {gvar} apart, but {within} within a part.</source>
      <translation>Le découpage des {count} lieux en {parts} parties explique {share} de leur dispersion : deux occurrences sont en moyenne distantes de {gvar}, mais de {within} au sein d’une partie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Any spread can be divided, so this is no evidence of natural regions.</source>
      <translation>Toute répartition peut être découpée : cela ne prouve donc pas l’existence de régions naturelles.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>The parts</source>
      <translation>Les parties</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>The roads are compared with straight lines for all places together.</source>
      <translation>Les routes sont comparées aux lignes droites pour l’ensemble des lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>By straight lines, as many parts would explain {explained}, and {share} of the weight would lie in the matching part.</source>
      <translation>À vol d’oiseau, autant de parties expliqueraient {explained}, et {share} du poids se trouverait dans la partie correspondante.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>The last division explains {last} of the spread, and one more would explain {next}. A natural number of parts is one after which this gain drops sharply.</source>
      <translation>La dernière division explique {last} de la dispersion, et une de plus en expliquerait {next}. Un nombre de parties est naturel si ce gain chute nettement après lui.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Each part has a colour. Larger dots have more weight.</source>
      <translation>Chaque partie a sa couleur. Plus un point est gros, plus son poids est élevé.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Chosen</source>
      <translation>Nombre choisi</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Explained (%)</source>
      <translation>Part expliquée (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>More parts always explain more, even of an even spread. Look for a bend in the curve.</source>
      <translation>Plus il y a de parties, plus elles expliquent, même si la répartition est uniforme. Cherchez un coude dans la courbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>What each number of parts explains</source>
      <translation>Part expliquée selon le nombre de parties</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>Gvar, from Řehák's D-model, is the mean distance between two occurrences, such as inhabitants. Starting from single places, the two parts whose merging raises the Gvar within parts least are merged, again and again. This rule is Ward's, with weights; its use here is this plugin's, not Řehák's.</source>
      <translation>Gvar, issue du modèle D de Řehák, est la distance moyenne entre deux occurrences, par exemple deux habitants. En partant des lieux isolés, on fusionne, étape après étape, les deux parties dont la réunion augmente le moins la Gvar intra-parties. C’est le critère de Ward, avec des poids ; son emploi ici est propre à cette extension, et ne vient pas de Řehák.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/report.py" />
      <source>The parts describe the distribution; they are no test that it falls into groups. Each step is the best one at that point, so a better division into as many parts may exist. Parts need not be contiguous.</source>
      <translation>Les parties décrivent la répartition ; elles ne testent pas si elle se divise en groupes. Chaque étape est la meilleure à ce stade : il peut donc exister un meilleur découpage en autant de parties. Les parties ne sont pas forcément d’un seul tenant.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Number of parts</source>
      <translation>Nombre de parties</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>How many parts to map. The report's curve shows what other numbers would explain.</source>
      <translation>Le nombre de parties à cartographier. La courbe du rapport montre ce qu’expliqueraient d’autres nombres.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Some places are farther from themselves than from others, so more parts can explain less.</source>
      <translation>Certains lieux sont plus éloignés d’eux-mêmes que d’autres lieux : davantage de parties peuvent donc expliquer moins.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Homogeneous parts</source>
      <translation>Parties homogènes</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Into which compact parts does the distribution fall, and where are their centres?</source>
      <translation>En quelles parties compactes la répartition se divise-t-elle, et où sont leurs centres ?</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Merges places step by step, so that the mean distance between two inhabitants (or whatever the weights count) of the same part stays small. With travel times, the parts follow the roads.</source>
      <translation>Fusionne les lieux pas à pas, de sorte que la distance moyenne entre deux habitants (ou autres unités que comptent les poids) d’une même partie reste faible. Avec des temps de trajet, les parties suivent les routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>A place without weight joins the part of its nearest place that has some. For more than 10,000 places, set a grid size.</source>
      <translation>Un lieu sans poids rejoint la partie du plus proche lieu qui en a un. Au-delà de 10 000 lieux, indiquez un pas de grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>D-model, Řehák, Gvar, regionalize, regions, Ward, hierarchical clustering, catchment, centres</source>
      <translation>modèle D, Řehák, Gvar, régionalisation, régions, Ward, classification ascendante hiérarchique, CAH, aire d’influence, centres</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>Places with their parts</source>
      <translation>Lieux avec leur partie</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>The input, with each place's part and whether it is that part's centre.</source>
      <translation>La couche source, avec la partie de chaque lieu et l’indication qu’il en est ou non le centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>A row for each level of the hierarchy.</source>
      <translation>Une ligne par niveau de la hiérarchie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/regionalise/tool.py" />
      <source>A row for each part, with its centre, its weight and its own Gvar.</source>
      <translation>Une ligne par partie, avec son centre, son poids et sa propre Gvar.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The sum of the weights.</source>
      <translation>La somme des poids.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Spatial variability Gvar</source>
      <translation>Variabilité spatiale Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The mean distance between two occurrences, such as inhabitants, drawn at random.</source>
      <translation>La distance moyenne entre deux occurrences, par exemple deux habitants, tirées au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Standard error of Gvar</source>
      <translation>Erreur type de Gvar</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>It has a meaning only if the weights are the counts of a random sample.</source>
      <translation>Elle n’a de sens que si les poids sont les effectifs d’un échantillon aléatoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Autocorrelation g</source>
      <translation>Autocorrélation g</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar over its value by chance: below 1 the large weights lie close together, above 1 far apart.</source>
      <translation>Gvar divisée par sa valeur attendue au hasard : en dessous de 1, les poids élevés sont proches les uns des autres ; au-dessus, ils sont éloignés.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Greatest possible Gvar</source>
      <translation>Gvar maximale</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar if the weight were moved to the places that lie farthest apart.</source>
      <translation>Gvar si le poids était déplacé vers les lieux les plus éloignés les uns des autres.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar, normalised</source>
      <translation>Gvar normalisée</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar over that maximum: 0 if all weight is in one place, 1 if it is as polarised as it can be.</source>
      <translation>Gvar divisée par ce maximum : 0 si tout le poids est en un seul lieu, 1 s’il est aussi polarisé que possible.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar with equal weights</source>
      <translation>Gvar à poids égaux</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar if every place had the same weight.</source>
      <translation>Gvar si tous les lieux avaient le même poids.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Ratio to equal weights</source>
      <translation>Rapport aux poids égaux</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gvar over that value: below 1 concentration, above 1 polarisation.</source>
      <translation>Gvar divisée par cette valeur : concentration en dessous de 1, polarisation au-dessus.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gini's variability</source>
      <translation>Variabilité de Gini</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The chance that two occurrences lie in different places. It is not the Gini coefficient of inequality.</source>
      <translation>La probabilité que deux occurrences se trouvent dans des lieux différents. Ce n’est pas le coefficient d’inégalité de Gini.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gini's variability, normalised</source>
      <translation>Variabilité de Gini normalisée</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The same, scaled so that equal weights give 1.</source>
      <translation>La même, ramenée à 1 pour des poids égaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Mean distance to the centre</source>
      <translation>Distance moyenne au centre</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The lowest centrality of any place.</source>
      <translation>La plus faible valeur de centralité de tous les lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>The place with the lowest mean distance to all occurrences; of several, the heaviest.</source>
      <translation>Le lieu dont la distance moyenne à toutes les occurrences est la plus faible ; à égalité, celui qui a le plus de poids.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Difference δ</source>
      <translation>Différence δ</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Twice the mean distance from one distribution to the other, less the Gvar of each: 0 if they are the same.</source>
      <translation>Deux fois la distance moyenne d’une répartition à l’autre, moins la Gvar de chacune : 0 si elles sont identiques.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Only for a random sample of independent individuals, counted one by one. With a census it is nearly always significant.</source>
      <translation>Seulement pour un échantillon aléatoire d’individus indépendants, comptés un à un. Avec un recensement, elle est presque toujours significative.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>p-value for a sample</source>
      <translation>p-valeur pour un échantillon</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/columns.py" />
      <source>Gain of share</source>
      <translation>Gain de part</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>distant places have a cost of 0</source>
      <translation>le coût entre des lieux éloignés est de 0</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>a cost may be a code for “no route”</source>
      <translation>un coût est peut-être un code pour « pas d’itinéraire »</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>“{layer}” has no route between most places and these, which were left out: {ids}. To include them, add their costs, such as by ferry.</source>
      <translation>« {layer} » n’a pas d’itinéraire entre la plupart des lieux et ceux-ci, qui ont été écartés : {ids}. Pour les inclure, ajoutez leurs coûts, par exemple en bac.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>“{layer}” has no costs for the places {ids}. Add them, or take these places out of the input.</source>
      <translation>« {layer} » ne contient aucun coût pour les lieux {ids}. Ajoutez ces coûts, ou retirez ces lieux de la couche source.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Pairs of places without a cost in “{layer}”: {count}, such as {pairs}. Every pair needs one, in at least one direction.</source>
      <translation>Paires de lieux sans coût dans « {layer} » : {count}, par exemple {pairs}. Il faut un coût pour chaque paire, dans un sens au moins.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>If no route joins some parts of the area, make each part a region or group.</source>
      <translation>Si aucun itinéraire ne relie certaines parties de la zone, faites de chacune une région ou un groupe.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>“{layer}” gives the unlikely cost {value} for pairs such as {pairs}. It was used as it is. If it means that there is no route, enter it in “{setting}”.</source>
      <translation>« {layer} » donne le coût improbable de {value} pour des paires comme {pairs}. Il a été utilisé tel quel. S’il signifie qu’il n’y a pas d’itinéraire, saisissez-le dans « {setting} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Costs in “{layer}” that were taken to mean “no route” ({values}): {count}, such as {pairs}.</source>
      <translation>Coûts de « {layer} » interprétés comme « pas d’itinéraire » ({values}) : {count}, par exemple {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>“{layer}” gives different costs for the same pair, such as {pairs}. Keep one of each.</source>
      <translation>« {layer} » donne des coûts différents pour une même paire, par exemple {pairs}. N’en gardez qu’un par paire.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Pairs without a cost, for which that of the way back is used: {count}, such as {pair}.</source>
      <translation>Paires sans coût, pour lesquelles celui du trajet inverse est utilisé : {count}, par exemple {pair}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>A cost table can cover {limit} places, not {count}. Merge them into larger zones, or use straight lines.</source>
      <translation>Une table des coûts peut couvrir {limit} lieux, et non {count}. Regroupez-les en zones plus grandes, ou utilisez les distances à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Set the cost table's origin, destination and cost fields; for a square matrix, its origin field alone.</source>
      <translation>Renseignez les champs d’origine, de destination et de coût de la table des coûts ; pour une matrice carrée, le seul champ d’origine.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table</source>
      <translation>Table des coûts</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Travel times or other costs to use instead of straight lines: a row for each pair of places, or a square matrix. Results are then in the table's unit. A pair given in one direction serves both.</source>
      <translation>Temps de trajet ou autres coûts à utiliser au lieu des distances à vol d’oiseau : une ligne par paire de lieux, ou une matrice carrée. Les résultats sont alors dans l’unité de la table. Une paire donnée dans un seul sens vaut pour les deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table: origin field</source>
      <translation>Table des coûts : champ d’origine</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>The id of the place where the way starts. Set only this for a square matrix whose column names are ids.</source>
      <translation>L’identifiant du lieu où commence le trajet. Ne renseignez que ce champ pour une matrice carrée dont les noms de colonnes sont des identifiants.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table: destination field</source>
      <translation>Table des coûts : champ de destination</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>The id of the place where the way ends.</source>
      <translation>L’identifiant du lieu où finit le trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table: cost field</source>
      <translation>Table des coûts : champ de coût</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>The time, distance or other cost of the way.</source>
      <translation>La durée, la distance ou un autre coût du trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Cost table: values for “no route”</source>
      <translation>Table des coûts : valeurs pour « pas d’itinéraire »</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/costs.py" />
      <source>Numbers that stand for a missing cost, such as 0; 1440. Blanks, NA, negative and infinite costs, the largest numbers that programs can store, and 9999 or the like far above all other costs need no entry.</source>
      <translation>Les nombres qui désignent un coût manquant, par exemple 0; 1440. Inutile de saisir les valeurs vides, NA, les coûts négatifs ou infinis, les plus grands nombres que les logiciels peuvent stocker, ni 9999 ou une valeur semblable très supérieure à tous les autres coûts.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>“{setting}” is needed to match the places with the table.</source>
      <translation>Le paramètre « {setting} » est requis pour apparier les lieux avec la table.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>The table has both “{id}” and “{other}”, but the input has only one such place. Write them alike.</source>
      <translation>La table contient à la fois « {id} » et « {other} », mais la couche source n’a qu’un seul lieu correspondant. Écrivez-les de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>Ids in “{layer}” that were matched by their number: {ids}.</source>
      <translation>Identifiants de « {layer} » appariés d’après leur valeur numérique : {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>Field “{field}” is empty for the features {features}. Give each place an id.</source>
      <translation>Le champ « {field} » est vide pour les entités {features}. Donnez un identifiant à chaque lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>Field “{field}” has the same id for several places: {ids}. Choose a field that tells them apart.</source>
      <translation>Le champ « {field} » contient le même identifiant pour plusieurs lieux : {ids}. Choisissez un champ qui les distingue.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>“{layer}” names places that are not in the input's field “{field}”: {ids}.</source>
      <translation>« {layer} » cite des lieux absents du champ « {field} » de la couche source : {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>“{id}” resembles “{other}”, but leading zeros and capitals count. Write them alike.</source>
      <translation>« {id} » ressemble à « {other} », mais les zéros initiaux et les majuscules comptent. Écrivez-les de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>Check the ID field, or remove them from the table. A study area can select some of the places.</source>
      <translation>Vérifiez le champ d’identifiant, ou retirez ces lieux de la table. Une zone d’étude permet de ne retenir qu’une partie des lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/ids.py" />
      <source>“{text}”</source>
      <translation>« {text} »</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/noroute.py" />
      <source>The cost table has too many different negative costs for a code, such as {values}. Check the cost field, or clear them.</source>
      <translation>La table des coûts contient trop de coûts négatifs différents pour qu’il s’agisse d’un code, par exemple {values}. Vérifiez le champ de coût, ou effacez ces valeurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/pairs.py" />
      <source>The same field of “{layer}” is chosen twice. Choose different ones.</source>
      <translation>Le même champ de « {layer} » est choisi deux fois. Choisissez des champs différents.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/pairs.py" />
      <source>“{layer}” has a value that lacks an id: {value} for {pair}. Complete it, or remove it.</source>
      <translation>« {layer} » contient une valeur à laquelle il manque un identifiant : {value} pour {pair}. Complétez-la ou supprimez-la.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>With these distances δ is negative, which straight lines never give: it cannot be read as a size of difference. Look for costs that are higher than a detour, or very high within a place.</source>
      <translation>Avec ces distances, δ est négatif, ce qui n’arrive jamais à vol d’oiseau : il ne peut pas se lire comme l’ampleur d’une différence. Cherchez des coûts plus élevés que celui d’un détour, ou très élevés à l’intérieur d’un lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>“{field}” does not hold whole counts, so it has no p-value for a sample.</source>
      <translation>« {field} » ne contient pas d’effectifs entiers, et n’a donc pas de p-valeur pour un échantillon.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>The mean distance between two occurrences stays at {before}.</source>
      <translation>La distance moyenne entre deux occurrences reste de {before}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>The mean distance between two occurrences, such as inhabitants, goes from {before} to {after} ({change}).</source>
      <translation>La distance moyenne entre deux occurrences, par exemple deux habitants, passe de {before} à {after} ({change}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Every place keeps its share.</source>
      <translation>Chaque lieu conserve sa part.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Places that gain share: {count} of {all}, above all {gainers}. The largest losses of share: {losers}.</source>
      <translation>Lieux dont la part augmente : {count} sur {all}, surtout {gainers}. Plus forts reculs de la part : {losers}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Change in share</source>
      <translation>Variation de la part</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Gain</source>
      <translation>Gain</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Loss</source>
      <translation>Perte</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Larger dots gain or lose a larger share of the total. A place can grow and yet lose share.</source>
      <translation>Plus un point est gros, plus la part du total qu’il gagne ou perd est grande. Un lieu peut croître tout en voyant sa part reculer.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>{name}, share</source>
      <translation>{name}, part</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Change (percentage points)</source>
      <translation>Variation (points de pourcentage)</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>Largest gains and losses in share</source>
      <translation>Plus fortes hausses et baisses de part</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>The centre of gravity moves {distance} {direction}.</source>
      <translation>Le centre de gravité se déplace de {distance} {direction}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the north</source>
      <translation>vers le nord</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the north-east</source>
      <translation>vers le nord-est</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the east</source>
      <translation>vers l’est</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the south-east</source>
      <translation>vers le sud-est</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the south</source>
      <translation>vers le sud</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the south-west</source>
      <translation>vers le sud-ouest</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the west</source>
      <translation>vers l’ouest</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/shift.py" />
      <source>to the north-west</source>
      <translation>vers le nord-ouest</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Count distances within a zone</source>
      <translation>Compter les distances internes aux zones</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Gives a polygon or grid cell the distance 0.51 × √area to itself, instead of 0. With a cost table, the table's own costs from a place to itself are used.</source>
      <translation>Attribue à un polygone ou à une maille une distance à soi-même de 0,51 × √superficie, au lieu de 0. Avec une table des coûts, ce sont les coûts d’un lieu à lui-même donnés par la table qui sont utilisés.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Grid size (metres)</source>
      <translation>Pas de la grille (mètres)</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>For very many places: sums them into square cells of this size first. Each place gets its cell's results.</source>
      <translation>Pour de très nombreux lieux : les regroupe d’abord en mailles carrées de cette taille. Chaque lieu reçoit les résultats de sa maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Points, lines or polygons in any CRS. A feature is one place, at its centroid. With a cost table, places need no geometry.</source>
      <translation>Points, lignes ou polygones, dans n’importe quel SCR. Chaque entité est un lieu, situé à son centroïde. Avec une table des coûts, les lieux n’ont pas besoin de géométrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>A field that identifies each place, in the results and in a cost table, which needs it.</source>
      <translation>Un champ qui identifie chaque lieu dans les résultats et dans la table des coûts, pour laquelle il est requis.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Weight field</source>
      <translation>Champ de pondération</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>What is distributed over the places, such as inhabitants or jobs. If not set, each place counts 1.</source>
      <translation>Ce qui est réparti entre les lieux, par exemple des habitants ou des emplois. Par défaut, chaque lieu compte pour 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Roads cannot be combined with a cost table. Clear one of the two.</source>
      <translation>Des routes ne peuvent pas être combinées avec une table des coûts. Retirez l’une des deux entrées.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>A grid cannot be combined with a cost table. Clear one of the two.</source>
      <translation>Une grille ne peut pas être combinée avec une table des coûts. Retirez l’une des deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>“{setting}” has no effect: it needs polygons or a grid, and no cost table.</source>
      <translation>Le paramètre « {setting} » est sans effet : il demande des polygones ou une grille, et pas de table des coûts.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>This method can take {limit} places or grid cells at once, not {count}. Set “{setting}”, or make it larger, to sum the places into fewer cells.</source>
      <translation>Cette méthode peut traiter {limit} lieux ou mailles à la fois, et non {count}. Renseignez ou augmentez le paramètre « {setting} » pour regrouper les lieux en moins de mailles.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>All places lie in one grid cell. Choose a smaller grid size.</source>
      <translation>Tous les lieux se trouvent dans une même maille. Réduisez le pas de la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>The places were summed into {count} cells. Tests and g refer to these, and depend on their size.</source>
      <translation>Les lieux ont été regroupés en {count} mailles. Les tests et g portent sur celles-ci, et dépendent de leur taille.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Distances are in the unit of the cost table.</source>
      <translation>Les distances sont dans l’unité de la table des coûts.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/space.py" />
      <source>Places that take part by their costs alone, without geometry: {count}.</source>
      <translation>Lieux sans géométrie, pris en compte par leurs seuls coûts : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/square.py" />
      <source>If the table is not a square matrix but has a row for each pair, also set its destination and cost fields.</source>
      <translation>Si la table n’est pas une matrice carrée, mais compte une ligne par paire, renseignez aussi ses champs de destination et de coût.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>By straight lines the most central place is {name}, and two occurrences are on average {gvar} apart.</source>
      <translation>À vol d’oiseau, le lieu le plus central est {name}, et deux occurrences sont en moyenne distantes de {gvar}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>For its position, {best} is the easiest to reach (ratio {low}) and {worst} the hardest ({high}).</source>
      <translation>Compte tenu de sa position, {best} est le lieu le plus facile d’accès (rapport de {low}), et {worst} le plus difficile ({high}).</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>The costs favour no place over another.</source>
      <translation>Les coûts ne favorisent aucun lieu par rapport à un autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>The rank correlation of the two centralities is {value}.</source>
      <translation>La corrélation de rang entre les deux centralités vaut {value}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>This comparison leaves out the places without geometry, from the costs too.</source>
      <translation>Cette comparaison écarte les lieux sans géométrie, y compris pour les coûts.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>Ratio</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/structures.py" />
      <source>The ratio is t by costs over t by straight lines, so the unit of the costs does not matter.</source>
      <translation>Le rapport est t selon les coûts divisé par t à vol d’oiseau : l’unité des coûts est donc sans importance.</translation>
    </message>
    <message>
      <location filename="../algorithms/dmodel/shared/wording.py" />
      <source>The maximum of Gvar is the best that a search has found. A greater one may exist.</source>
      <translation>Le maximum de Gvar est le meilleur que la recherche ait trouvé. Il peut en exister un plus élevé.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/__init__.py" />
      <source>Grids, buildings: where are towns?</source>
      <translation>Grilles, bâtiments : où sont les villes ?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings</source>
      <translation>Bâtiments</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Footprints or address points, in any CRS. Invalid footprints are used as they are drawn.</source>
      <translation>Emprises ou points d'adresse, dans n'importe quel SCR. Les emprises invalides sont utilisées telles qu'elles sont dessinées.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings outside these polygons are left out, and settlements near their edge are marked.</source>
      <translation>Les bâtiments hors de ces polygones sont écartés, et les agglomérations proches de leur bord sont signalées.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Widest gap (m)</source>
      <translation>Écart maximal (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings whose outlines are at most this far apart belong together. France takes 200 m.</source>
      <translation>Les bâtiments dont les contours sont au plus à cette distance vont ensemble. La France retient 200 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>It is in metres, whatever the CRS.</source>
      <translation>La valeur est en mètres, quel que soit le SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Fewest buildings</source>
      <translation>Nombre minimal de bâtiments</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Smaller groups are no settlements.</source>
      <translation>Les groupes plus petits ne sont pas des agglomérations.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The people in each building. Without it, a settlement's size is its number of buildings, not a population.</source>
      <translation>Les habitants de chaque bâtiment. Sans ce champ, la taille d'une agglomération est son nombre de bâtiments, et non une population.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Least population</source>
      <translation>Population minimale</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>With a population field, smaller groups are no settlements. France's urban units have 2,000.</source>
      <translation>Avec un champ de population, les groupes plus petits ne sont pas des agglomérations. Les unités urbaines françaises en ont 2 000.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Gaps to compare (m)</source>
      <translation>Écarts à comparer (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Such as 50; 150; 500. Half and twice the widest gap are always compared. If not set: from a quarter of it.</source>
      <translation>Par exemple 50; 150; 500. La moitié et le double de l'écart maximal sont toujours comparés. Par défaut : à partir de son quart.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>many buildings have no population value</source>
      <translation>de nombreux bâtiments n'ont pas de population</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Nobody lives in these buildings. Check the population field.</source>
      <translation>Personne n'habite ces bâtiments. Vérifiez le champ de population.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings without a value in “{field}”, which count as uninhabited: {count}.</source>
      <translation>Bâtiments sans valeur dans « {field} », comptés comme inhabités : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>That is {share} of all. If nobody lives in them, enter 0.</source>
      <translation>Cela fait {share} du total. Si personne n'y habite, saisissez 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>{count} buildings</source>
      <translation>{count} bâtiments</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>{count} people</source>
      <translation>{count} habitants</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>{first} and {second}</source>
      <translation>{first} et {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>With gaps of up to {gap} m between buildings</source>
      <translation>Avec des écarts d'au plus {gap} m entre bâtiments</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The number of settlements is {half} at half that gap, and {twice} at twice.</source>
      <translation>Le nombre d'agglomérations est de {half} pour la moitié de cet écart, et de {twice} pour le double.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>In groups that are too small</source>
      <translation>Dans des groupes trop petits</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Where buildings are missing from the map, settlements fall apart or vanish.</source>
      <translation>Là où des bâtiments manquent sur la carte, les agglomérations se morcellent ou disparaissent.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>A count of buildings is not a population: a shed counts as much as a block of flats.</source>
      <translation>Un nombre de bâtiments n'est pas une population : une remise compte autant qu'un immeuble.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Gaps between points are wider than those between the walls, so they give other groups.</source>
      <translation>Les écarts entre points sont plus grands qu'entre les murs, et donnent donc d'autres groupes.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Widest gap</source>
      <translation>Écart maximal</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Between two outlines.</source>
      <translation>Entre deux contours.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The number of buildings in the settlement.</source>
      <translation>Le nombre de bâtiments de l'agglomération.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Buildings in settlements</source>
      <translation>Bâtiments en agglomération</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The buildings in all settlements together.</source>
      <translation>Les bâtiments de toutes les agglomérations réunies.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>1 if one of its buildings lies within the gap of the study area's edge. NULL without a study area.</source>
      <translation>1 si l'un de ses bâtiments est à moins de l'écart maximal du bord de la zone d'étude. NULL sans zone d'étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Settlements from buildings</source>
      <translation>Agglomérations à partir des bâtiments</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Which buildings form a village or a town, and how large is each?</source>
      <translation>Quels bâtiments forment un village ou une ville, et quelle est la taille de chacun ?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Joins buildings into settlements wherever the gap between their outlines is narrow enough. Footprints from OpenStreetMap or a cadastre will do, and so will address points.</source>
      <translation>Réunit les bâtiments en agglomérations partout où l'écart entre leurs contours est assez étroit. Les emprises d'OpenStreetMap ou d'un cadastre conviennent, tout comme les points d'adresse.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>The points go straight into the tools on size, spacing and centrality. The report shows how much the answer depends on the threshold.</source>
      <translation>Les points s'utilisent directement dans les outils de taille, d'espacement et de centralité. Le rapport montre à quel point la réponse dépend du seuil.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>footprints, addresses, OpenStreetMap, built-up area, urban unit, village, agglomeration, buffer</source>
      <translation>emprises, adresses, OpenStreetMap, bâti, unité urbaine, village, agglomération, tampon</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>Two buildings are linked if the shortest distance between them is at most the gap. A group is all buildings that a chain of links connects, and a settlement is a group that is large enough.</source>
      <translation>Deux bâtiments sont liés si leur plus courte distance ne dépasse pas l'écart. Un groupe réunit tous les bâtiments qu'une chaîne de liens relie, et une agglomération est un groupe assez grand.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/buildingsettlements.py" />
      <source>A settlement's outline is the land within half the gap of its buildings, drawn to about a twentieth of the gap. Its point is the mean of their centroids, weighted by their people if these are known.</source>
      <translation>Le contour d'une agglomération est le terrain situé à moins d'un demi-écart de ses bâtiments, tracé à environ un vingtième de l'écart près. Son point est la moyenne de leurs centroïdes, pondérée par leurs habitants s'ils sont connus.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Keep empty cells</source>
      <translation>Garder les mailles vides</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Cells where nobody lives get a point too, as a density gradient needs. Cells with NoData do not.</source>
      <translation>Les mailles inhabitées reçoivent aussi un point, comme l'exige un gradient de densité. Les mailles sans donnée n'en reçoivent pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Nobody lives in these cells. Check the band.</source>
      <translation>Personne n'habite ces mailles. Vérifiez la bande.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The raster holds {read} people here, and the points hold {written}. Number of points: {count}.</source>
      <translation>Le raster compte ici {read} habitants, et les points en comptent {written}. Nombre de points : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Use “population” as the weight in other tools. The points lie on a lattice, so tests of their spacing say nothing about settlements.</source>
      <translation>Utilisez « population » comme poids dans les autres outils. Les points sont sur un réseau régulier : les tests de leur espacement ne disent donc rien du peuplement.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The darker the dot, the more people. Of very many cells, a sample is drawn.</source>
      <translation>Plus le point est foncé, plus il y a d’habitants. Si les cellules sont très nombreuses, un échantillon est dessiné.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The cells</source>
      <translation>Les mailles</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The part of the cell that has a value and lies in the study area.</source>
      <translation>La partie de la maille qui a une valeur et se trouve dans la zone d'étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Points</source>
      <translation>Points</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The number of points made.</source>
      <translation>Le nombre de points créés.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Population written</source>
      <translation>Population écrite</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>The people in all points together.</source>
      <translation>Les habitants de tous les points réunis.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Population grid to points</source>
      <translation>Grille de population en points</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>How do I use a population raster in the other tools?</source>
      <translation>Comment utiliser un raster de population dans les autres outils ?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Makes a point of each cell, with its population and its true area. Cells can be summed to larger ones first. Nothing is resampled, so the points hold exactly the people of the raster.</source>
      <translation>Fait de chaque maille un point, avec sa population et sa surface réelle. Les mailles peuvent d'abord être sommées en mailles plus grandes. Rien n'est rééchantillonné : les points comptent donc exactement les habitants du raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>raster, population grid, GHS-POP, WorldPop, pixels to points, aggregate, weights</source>
      <translation>raster, grille de population, carroyage, GHS-POP, WorldPop, pixels en points, agréger, poids</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>Cells as points</source>
      <translation>Mailles en points</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>A point in the middle of each cell's land, in the CRS of the raster.</source>
      <translation>Un point au milieu des terres de chaque maille, dans le SCR du raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridcells.py" />
      <source>A cell belongs to the study area if its centre does. Densities are multiplied by each cell's true area. Larger cells are sums of whole cells, counted from the raster's north-west corner.</source>
      <translation>Une maille appartient à la zone d'étude si son centre s'y trouve. Les densités sont multipliées par la surface réelle de chaque maille. Les mailles plus grandes sont des sommes de mailles entières, comptées depuis l'angle nord-ouest du raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>water may count as empty land</source>
      <translation>de l'eau compte peut-être comme terre inhabitée</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>the centre lies outside the land</source>
      <translation>le centre est hors des terres</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>On one side of the city the cells count as land, but nobody lives there. If that is a sea or a lake, b and A are wrong. Give the land as the study area, which also ends this doubt if it is desert or forest.</source>
      <translation>D'un côté de la ville, les mailles comptent comme des terres, mais personne n'y habite. S'il s'agit d'une mer ou d'un lac, b et A sont faux. Indiquez les terres comme zone d'étude, ce qui lève aussi cette réserve s'il s'agit d'un désert ou d'une forêt.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>No cell near the centre has a value and lies in the study area. Check its position and the area.</source>
      <translation>Aucune maille proche du centre n'a de valeur tout en étant dans la zone d'étude. Vérifiez sa position et la zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>The raster has many gaps of NoData and hardly a cell with 0. If the gaps are land where nobody lives, b is about {as_empty} per km and not {without}: tick “{setting}”. If they are water, give a study area that leaves it out.</source>
      <translation>Le raster a de nombreux trous sans donnée et presque aucune maille à 0. Si ces trous sont des terres inhabitées, b vaut environ {as_empty} par km et non {without} : cochez « {setting} ». S'il s'agit d'eau, indiquez une zone d'étude qui l'exclut.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/doubts.py" />
      <source>Other centres lie within the radius, and their people count here too: {names}.</source>
      <translation>D'autres centres se trouvent dans le rayon, et leurs habitants comptent ici aussi : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>City centres</source>
      <translation>Centres-villes</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>A point for each city, in any CRS. Each is analysed apart, with the cells around it.</source>
      <translation>Un point par ville, dans n'importe quel SCR. Chacun est analysé à part, avec les mailles qui l'entourent.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>A field that names each centre, and becomes its “category”. If not set, the feature id is used.</source>
      <translation>Un champ qui nomme chaque centre, et devient sa « category ». Par défaut, l'identifiant de l'entité est utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>Cells whose middle lies this near to a centre are used. The gradient depends on it, so state it.</source>
      <translation>Les mailles dont le milieu est à cette distance au plus d'un centre sont utilisées. Le gradient en dépend : indiquez-la donc.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>It is in km, not in metres.</source>
      <translation>La valeur est en km, et non en mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/parameters.py" />
      <source>The land. Cells whose centre lies outside it are left out. Without it, only NoData is taken for sea.</source>
      <translation>Les terres. Les mailles dont le centre est en dehors sont écartées. Sans elles, seule l'absence de donnée est prise pour la mer.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>No cell with a value lies within the radius. Check the centre, the study area and the radius.</source>
      <translation>Aucune maille ayant une valeur ne se trouve dans le rayon. Vérifiez le centre, la zone d'étude et le rayon.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>Density gradients from a grid</source>
      <translation>Gradients de densité à partir d'une grille</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>How fast does density fall around each of these centres?</source>
      <translation>À quelle vitesse la densité décroît-elle autour de chacun de ces centres ?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>Fits Clark's law around each centre, straight from a population raster, with the figures and the report of “Density gradient”. The cells are its zones: empty ones count, and NoData is left out as sea.</source>
      <translation>Ajuste la loi de Clark autour de chaque centre, directement sur un raster de population, avec les chiffres et le rapport de « Gradient de densité ». Les mailles en sont les zones : les vides comptent, et l'absence de donnée est écartée comme étant la mer.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>All cities get the same radius, so their gradients can be compared.</source>
      <translation>Toutes les villes ont le même rayon : leurs gradients sont donc comparables.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>raster, GHS-POP, WorldPop, population density, gradient, Clark, sprawl, compare cities</source>
      <translation>raster, GHS-POP, WorldPop, densité de population, gradient, Clark, étalement, comparer des villes</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>Each centre with its main figures, in the CRS of the raster.</source>
      <translation>Chaque centre avec ses principaux chiffres, dans le SCR du raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>Cells with fitted values</source>
      <translation>Mailles avec valeurs ajustées</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>The cells around each centre, with their density beside what the law gives them.</source>
      <translation>Les mailles autour de chaque centre, avec leur densité à côté de celle que la loi leur donne.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>The rings on which the fit is judged.</source>
      <translation>Les couronnes sur lesquelles l'ajustement est jugé.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>The zones are the cells of the raster whose middle lies within the radius, empty ones included. Cells with NoData, or outside the study area, are no land.</source>
      <translation>Les zones sont les mailles du raster dont le milieu est dans le rayon, y compris les vides. Les mailles sans donnée, ou hors de la zone d'étude, ne sont pas des terres.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/tool.py" />
      <source>{done} of {all} centres were analysed.</source>
      <translation>{done} centres sur {all} ont été analysés.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/units.py" />
      <source>Cells</source>
      <translation>Mailles</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/units.py" />
      <source>These centres have no usable position, and were left out: {names}.</source>
      <translation>Ces centres n'ont pas de position utilisable, et ont été écartés : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridgradient/units.py" />
      <source>About {count} cells lie around the centres; the limit is {limit}. Set a larger cell size, or take fewer centres at a time.</source>
      <translation>Environ {count} mailles entourent les centres ; la limite est de {limit}. Choisissez une taille de maille plus grande, ou prenez moins de centres à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Least density (people per km²)</source>
      <translation>Densité minimale (habitants par km²)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>A cell with at least this density is dense. Eurostat takes 300 for urban clusters and 1,500 for urban centres.</source>
      <translation>Une maille d'au moins cette densité est dense. Eurostat retient 300 pour les grappes urbaines et 1 500 pour les centres urbains.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Smaller groups are no settlements. Eurostat takes 5,000 for urban clusters and 50,000 for urban centres.</source>
      <translation>Les groupes plus petits ne sont pas des agglomérations. Eurostat retient 5 000 pour les grappes urbaines et 50 000 pour les centres urbains.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Neighbours of a cell</source>
      <translation>Voisines d'une maille</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Eurostat takes eight for urban clusters and four for urban centres.</source>
      <translation>Eurostat en retient huit pour les grappes urbaines et quatre pour les centres urbains.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Eight: sides and corners</source>
      <translation>Huit : côtés et angles</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Four: sides only</source>
      <translation>Quatre : côtés seulement</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Fill gaps and smooth the edges</source>
      <translation>Combler les trous et lisser les bords</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>A cell joins a group that has five of its eight neighbours, as in Eurostat's urban centres.</source>
      <translation>Une maille rejoint un groupe qui compte cinq de ses huit voisines, comme pour les centres urbains d'Eurostat.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Link distance (m)</source>
      <translation>Distance de liaison (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>For the city clustering algorithm: dense cells are linked if their centres are at most this far apart. It takes the place of the neighbours.</source>
      <translation>Pour l'algorithme de regroupement urbain (CCA) : les mailles denses sont liées si leurs centres sont au plus à cette distance. Elle remplace les voisines.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Densities to compare</source>
      <translation>Densités à comparer</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Such as 150; 600; 1500. Half and twice the least density are always compared. If not set: up to five times it.</source>
      <translation>Par exemple 150; 600; 1500. La moitié et le double de la densité minimale sont toujours comparés. Par défaut : jusqu'à son quintuple.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>“{setting}” must lie between one cell and 200 cells, here from {least} to {most}. It is in metres.</source>
      <translation>« {setting} » doit être comprise entre une maille et 200 mailles, ici de {least} à {most}. La valeur est en mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Eurostat's thresholds are meant for cells of 1 km², and these have {area}, so the settlements are not comparable with Eurostat's.</source>
      <translation>Les seuils d'Eurostat valent pour des mailles de 1 km², et celles-ci font {area} : les agglomérations ne sont donc pas comparables à celles d'Eurostat.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>For those, set “{setting}” to 1000.</source>
      <translation>Pour les obtenir, réglez « {setting} » sur 1000.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>about {area}</source>
      <translation>quelque {area}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>In cells of {area} with {density} or more people per km²</source>
      <translation>Dans les mailles de {area} d'au moins {density} habitants par km²</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>In inhabited cells of {area}</source>
      <translation>Dans les mailles habitées de {area}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>{rule}, linked over up to {distance}</source>
      <translation>{rule}, liées jusqu'à {distance}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>The number of settlements is {half} at half that density, and {twice} at twice.</source>
      <translation>Le nombre d'agglomérations est de {half} pour la moitié de cette densité, et de {twice} pour le double.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>In other cells</source>
      <translation>Dans les autres mailles</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Least density</source>
      <translation>Densité minimale</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>In people per km².</source>
      <translation>En habitants par km².</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>The number of cells in the settlement.</source>
      <translation>Le nombre de mailles de l'agglomération.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>1 if it touches the edge of the study area or of the raster, and so may go on beyond it.</source>
      <translation>1 si elle touche le bord de la zone d'étude ou du raster, et peut donc se prolonger au-delà.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Settlements from a population grid</source>
      <translation>Agglomérations à partir d'une grille de population</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Where are the towns, and how large are they, whatever their administrative borders?</source>
      <translation>Où sont les villes, et quelle est leur taille, quelles que soient leurs limites administratives ?</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Joins dense cells that touch into settlements. The defaults give Eurostat's urban clusters. For its urban centres, take 1,500 per km², 50,000 people, and under the advanced parameters four neighbours and filled gaps.</source>
      <translation>Réunit en agglomérations les mailles denses qui se touchent. Les valeurs par défaut donnent les grappes urbaines d’Eurostat. Pour ses centres urbains, prenez 1 500 par km², 50 000 habitants et, dans les paramètres avancés, quatre voisines et des trous comblés.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>raster, GHS-POP, WorldPop, degree of urbanisation, urban cluster, city clustering, agglomeration</source>
      <translation>raster, GHS-POP, WorldPop, degré d'urbanisation, grappe urbaine, carroyage, agglomération</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>A cell is dense if its people, over its true area, reach the least density. Dense cells that are neighbours, or within the link distance, form a group. If gaps are filled, a free cell then joins a group that has five of its eight neighbours, until none does. A group that reaches the least population is a settlement.</source>
      <translation>Une maille est dense si ses habitants, rapportés à sa surface réelle, atteignent la densité minimale. Les mailles denses voisines, ou à moins de la distance de liaison, forment un groupe. Si les trous sont comblés, une maille libre rejoint ensuite un groupe qui compte cinq de ses huit voisines, jusqu'à ce qu'aucune ne le fasse plus. Un groupe qui atteint la population minimale est une agglomération.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/gridsettlements.py" />
      <source>Cells without a value, and those whose centre lies outside the study area, never join. A settlement's point is the mean of its cells' centres, weighted by their people.</source>
      <translation>Les mailles sans valeur, et celles dont le centre est hors de la zone d'étude, ne sont jamais incluses. Le point d'une agglomération est la moyenne des centres de ses mailles, pondérée par leurs habitants.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>counts and densities seem to be mixed up</source>
      <translation>effectifs et densités semblent confondus</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>the raster ends within the area</source>
      <translation>le raster s'arrête à l'intérieur de la zone</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>Population read</source>
      <translation>Population lue</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>All people in the input, within the study area.</source>
      <translation>Tous les habitants de l'entrée, dans la zone d'étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>The people in the cell.</source>
      <translation>Les habitants de la maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>Inhabited cells</source>
      <translation>Mailles habitées</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>(no value)</source>
      <translation>(sans valeur)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>The cells of “{layer}” would be {width} wide. If its coordinates are degrees, set its CRS to EPSG:4326.</source>
      <translation>Les mailles de « {layer} » feraient {width} de large. Si ses coordonnées sont en degrés, réglez son SCR sur EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>Read as counts, {share} of the people would live at over 150,000 per km².</source>
      <translation>Si ce sont des effectifs, {share} des habitants vivraient à plus de 150 000 par km².</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>The name of the file or of its band has “{word}” in it.</source>
      <translation>Le nom du fichier ou de sa bande contient « {word} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>A cell has {area}, so it matters. Compare the total with the known population, and if it is far out, set “{setting}” to “{option}”.</source>
      <translation>Une maille fait {area} : cela compte donc. Comparez le total à la population connue et, s'il en est loin, réglez « {setting} » sur « {option} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>No cell with a value has its centre in this area. Check the band and both layers' CRS.</source>
      <translation>Aucune maille ayant une valeur n'a son centre dans cette zone. Vérifiez la bande et le SCR des deux couches.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>The next cells outside the study area hold {people} people, who are left out. If some are yours, as on a roughly drawn coast, widen the area there.</source>
      <translation>Les mailles voisines hors de la zone d'étude comptent {people} habitants, qui sont écartés. Si certains en font partie, comme sur une côte tracée grossièrement, élargissez la zone à cet endroit.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>Cells are never split, so {columns} × {rows} of them were summed, to {width} × {height}.</source>
      <translation>Les mailles ne sont jamais divisées : {columns} × {rows} d'entre elles ont donc été sommées, soit {width} × {height}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/cells.py" />
      <source>{share} of the area lies beyond the raster's extent, and anyone who lives there is missing. Download the neighbouring tiles, and join all with “Build virtual raster”.</source>
      <translation>{share} de la zone se trouve hors de l'emprise du raster, et ceux qui y habitent manquent. Téléchargez les tuiles voisines, et réunissez-les toutes avec « Construire un raster virtuel ».</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Population raster</source>
      <translation>Raster de population</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Such as GHS-POP, WorldPop or a census grid, in any CRS. Use it as you downloaded it, without reprojecting.</source>
      <translation>Par exemple GHS-POP, WorldPop ou un carroyage de recensement, dans n'importe quel SCR. Utilisez-le tel que téléchargé, sans le reprojeter.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Band</source>
      <translation>Bande</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>The band that holds the population. If not set, the first.</source>
      <translation>La bande qui contient la population. Par défaut, la première.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>The cells hold</source>
      <translation>Les mailles contiennent</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>GHS-POP and most census grids hold counts. WorldPop and GPW offer both: see the name of the download.</source>
      <translation>GHS-POP et la plupart des carroyages de recensement contiennent des effectifs. WorldPop et GPW proposent les deux : voyez le nom du téléchargement.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Counts of people</source>
      <translation>Nombres d'habitants</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Only cells whose centre lies in these polygons are used. Without them, the whole raster is.</source>
      <translation>Seules les mailles dont le centre est dans ces polygones sont utilisées. Sans eux, tout le raster l'est.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Cell size (m)</source>
      <translation>Taille de maille (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>Whole cells are first summed to blocks of about this side. If not set, they are used as they are.</source>
      <translation>Les mailles entières sont d'abord sommées en blocs d'environ ce côté. Par défaut, elles sont utilisées telles quelles.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>NoData is land where nobody lives</source>
      <translation>L'absence de donnée est une terre inhabitée</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/parameters.py" />
      <source>For grids that have values only where people live. Give a study area then, to keep the sea out.</source>
      <translation>Pour les grilles qui n'ont de valeurs que là où l'on habite. Indiquez alors une zone d'étude, pour exclure la mer.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>of at least {size}</source>
      <translation>d'au moins {size}</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>of any size</source>
      <translation>de toute taille</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>{rule}, there are {count} settlements {size}. They hold {share} of the {total}, and the largest has {largest}.</source>
      <translation>{rule}, il y a {count} agglomérations {size}. Elles réunissent {share} des {total}, et la plus grande en compte {largest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>{rule}, there is one settlement {size}. It holds {share} of the {total}.</source>
      <translation>{rule}, il y a une agglomération {size}. Elle réunit {share} des {total}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>{rule}, there is no settlement {size} among the {total}.</source>
      <translation>{rule}, il n'y a aucune agglomération {size} parmi les {total}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Settlements</source>
      <translation>Agglomérations</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Their number falls both where they merge and where they become too small.</source>
      <translation>Leur nombre baisse aussi bien quand elles fusionnent que quand elles deviennent trop petites.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Share of the largest (%)</source>
      <translation>Part de la plus grande (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>A jump shows where separate towns merge into one.</source>
      <translation>Un saut montre où des villes distinctes fusionnent.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Rank-size exponent ν</source>
      <translation>Exposant rang-taille ν</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Zipf's law has 1. A conclusion that holds at only one threshold is a weak one.</source>
      <translation>La loi de Zipf donne 1. Une conclusion qui ne vaut que pour un seuil est fragile.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>At the thresholds from half to twice yours, the largest settlement has from {least} to {most}.</source>
      <translation>Pour les seuils allant de la moitié au double du vôtre, la plus grande agglomération compte de {least} à {most}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>So it may be several towns that have grown together.</source>
      <translation>Il peut donc s'agir de plusieurs villes qui se sont rejointes.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>The rank-size exponent ν runs from {low} to {high}.</source>
      <translation>L'exposant rang-taille ν va de {low} à {high}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>State the threshold with any figure that you publish.</source>
      <translation>Indiquez le seuil avec tout chiffre que vous publiez.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Settlements at the edge of the data or of the study area: {count}, with {size}. If they go on beyond it, they are larger than they seem here. The layers mark them as “At the edge”.</source>
      <translation>Agglomérations au bord des données ou de la zone d'étude : {count}, avec {size}. Si elles se prolongent au-delà, elles sont plus grandes qu'il n'y paraît ici. Les couches les signalent par « Au bord ».</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>In settlements</source>
      <translation>Dans les agglomérations</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Together</source>
      <translation>Ensemble</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>In the input</source>
      <translation>Dans l'entrée</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Totals in and out</source>
      <translation>Totaux en entrée et en sortie</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Others</source>
      <translation>Autres</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>The largest</source>
      <translation>La plus grande</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Check that the outlines are what you would call towns.</source>
      <translation>Vérifiez que les contours correspondent à ce que vous appelleriez des villes.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Only the {count} largest are drawn.</source>
      <translation>Seules les {count} plus grandes sont dessinées.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>The settlements</source>
      <translation>Les agglomérations</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/report.py" />
      <source>Threshold used</source>
      <translation>Seuil utilisé</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The comparison lacks {value}, which would be too much work.</source>
      <translation>La comparaison omet {value}, qui demanderait trop de calcul.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Points that were moved to their settlement's nearest part, as its centre lies outside the study area: {count}.</source>
      <translation>Points déplacés vers la partie la plus proche de leur agglomération, dont le centre est hors de la zone d'étude : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The number of settlements.</source>
      <translation>Le nombre d'agglomérations.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Population in settlements</source>
      <translation>Population agglomérée</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The people in all settlements together.</source>
      <translation>Les habitants de toutes les agglomérations réunies.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Largest settlement</source>
      <translation>Plus grande agglomération</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Its people, or else its buildings.</source>
      <translation>Ses habitants, ou à défaut ses bâtiments.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Share of the largest</source>
      <translation>Part de la plus grande</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The largest settlement's size over that of all settlements together.</source>
      <translation>La taille de la plus grande agglomération, rapportée à celle de toutes les agglomérations réunies.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Gabaix and Ibragimov's: 1 under Zipf's law, more if the sizes are more alike. “Rank-size rule” tests it.</source>
      <translation>Selon Gabaix et Ibragimov : 1 sous la loi de Zipf, davantage si les tailles sont plus proches. « Loi rang-taille » le teste.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Population elsewhere</source>
      <translation>Population restante</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The people outside the settlements, counted on their own. The two add up to the population read.</source>
      <translation>Les habitants hors des agglomérations, comptés à part. La somme des deux donne la population lue.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Settlements by threshold</source>
      <translation>Agglomérations selon le seuil</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>What other thresholds would give, with all else the same.</source>
      <translation>Ce que donneraient d'autres seuils, toutes choses égales par ailleurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Settlement</source>
      <translation>Agglomération</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>1 for the largest of its region, 2 for the next, and so on.</source>
      <translation>1 pour la plus grande de sa région, 2 pour la suivante, et ainsi de suite.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The people in the settlement. NULL for buildings without a population field.</source>
      <translation>Les habitants de l'agglomération. NULL pour des bâtiments sans champ de population.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>That of the settlement's outline.</source>
      <translation>Celle du contour de l'agglomération.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>At the edge</source>
      <translation>Au bord</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The outline of each settlement, in the CRS of the input.</source>
      <translation>Le contour de chaque agglomération, dans le SCR de l'entrée.</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>Settlements as points</source>
      <translation>Agglomérations en points</translation>
    </message>
    <message>
      <location filename="../algorithms/grids/shared/settlements.py" />
      <source>The weighted centre of each settlement, ready for the tools on size, spacing and centrality.</source>
      <translation>Le centre pondéré de chaque agglomération, prêt pour les outils de taille, d'espacement et de centralité.</translation>
    </message>
    <message>
      <location filename="../algorithms/host/unavailable.py" />
      <source>Why are the tools missing?</source>
      <translation>Pourquoi les outils manquent-ils ?</translation>
    </message>
    <message>
      <location filename="../algorithms/host/unavailable.py" />
      <source>What to do</source>
      <translation>Que faire</translation>
    </message>
    <message>
      <location filename="../algorithms/loading/renderers.py" />
      <source>no result</source>
      <translation>pas de résultat</translation>
    </message>
    <message>
      <location filename="../algorithms/loading/renderers.py" />
      <source>other, or no result</source>
      <translation>autre, ou sans résultat</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>Without the study area of the whole job, a missing part goes unnoticed.</source>
      <translation>Sans la zone d’étude de l’ensemble du travail, une partie manquante passe inaperçue.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>No region of the summaries ({found}) is in the study area ({expected}). Choose the region field with which the parts were run.</source>
      <translation>Aucune région des synthèses ({found}) ne figure dans la zone d’étude ({expected}). Choisissez le champ de région avec lequel les parties ont été calculées.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>These regions are not in the study area, but were merged too: {names}.</source>
      <translation>Ces régions ne figurent pas dans la zone d’étude, mais ont aussi été fusionnées : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>No summary has these regions: {names}. Their parts failed, did not finish or had nothing to analyse. Look at the logs of those parts, run them again if need be, and merge again.</source>
      <translation>Aucune synthèse ne contient ces régions : {names}. Leurs parties ont échoué, n’ont pas abouti ou n’avaient rien à analyser. Consultez les journaux de ces parties, relancez-les au besoin, puis fusionnez de nouveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>Regions that are missing: {count} of {all} ({names}). What follows is about the others.</source>
      <translation>Régions manquantes : {count} sur {all} ({names}). Ce qui suit porte sur les autres.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>The parts were run with different models of chance, so their figures cannot be compared: {models}.</source>
      <translation>Les parties ont été calculées avec des modèles de hasard différents ; leurs valeurs ne sont donc pas comparables : {models}.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>Some verdicts were reached at another significance level than {level}. Set the level with which the parts were run.</source>
      <translation>Certains verdicts reposent sur un autre seuil de signification que {level}. Indiquez le seuil avec lequel les parties ont été calculées.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/checks.py" />
      <source>Distances are in metres, unless the parts were run with minutes or with a table of costs.</source>
      <translation>Les distances sont en mètres, sauf si les parties ont été calculées en minutes ou avec une table de coûts.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{first}” is a summary of “{first_tool}”, but “{second}” is one of “{second_tool}”. Merge the summaries of one tool at a time.</source>
      <translation>« {first} » est une synthèse de « {first_tool} », mais « {second} » en est une de « {second_tool} ». Fusionnez les synthèses d’un seul outil à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>These fields are not the tool's own, and were not copied: {fields}.</source>
      <translation>Ces champs ne proviennent pas de l’outil et n’ont pas été copiés : {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>Rows that repeat another, and count once: {count}.</source>
      <translation>Lignes qui en répètent une autre et ne comptent qu’une fois : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{layer}” is not a summary. Choose the layers that a tool wrote as “Summary”.</source>
      <translation>« {layer} » n’est pas une synthèse. Choisissez les couches qu’un outil a écrites comme « Synthèse ».</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{layer}” looks like a summary of “{tool}”, but lacks these fields: {fields}. Run that part again with this version of the plugin.</source>
      <translation>« {layer} » ressemble à une synthèse de « {tool} », mais il y manque ces champs : {fields}. Relancez cette partie avec cette version de l’extension.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{layer}” has “{value}” in the field “{field}”, which the tool never writes there. Run that part again.</source>
      <translation>« {layer} » contient « {value} » dans le champ « {field} », ce que l’outil n’y écrit jamais. Relancez cette partie.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>The rows of “{first}” and “{second}” have no region or group to tell them apart. Run the parts with a region field or a group field.</source>
      <translation>Les lignes de « {first} » et de « {second} » n’ont ni région ni groupe qui les distingue. Calculez les parties avec un champ de région ou un champ de groupe.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/parts.py" />
      <source>“{unit}” has different figures in “{first}” and “{second}”: “{field}” is {one} and {other}. Leave out the part that is out of date. If they are different regions, run the parts with a code as the region field.</source>
      <translation>« {unit} » a des valeurs différentes dans « {first} » et « {second} » : « {field} » vaut {one} et {other}. Écartez la partie périmée. S’il s’agit de régions différentes, calculez les parties avec un code comme champ de région.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>Summaries</source>
      <translation>Synthèses</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>The summaries that one tool wrote for the parts of a job, all with the same settings and region field.</source>
      <translation>Les synthèses qu’un même outil a écrites pour les parties d’un travail, toutes avec les mêmes réglages et le même champ de région.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>The study area of the whole job. Its regions that are in no summary are named.</source>
      <translation>La zone d’étude de l’ensemble du travail. Ses régions qui ne figurent dans aucune synthèse sont nommées.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>The region field with which the parts were run.</source>
      <translation>Le champ de région avec lequel les parties ont été calculées.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>The significance level with which the parts were run.</source>
      <translation>Le seuil de signification avec lequel les parties ont été calculées.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>Merge summaries</source>
      <translation>Fusionner les synthèses</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>What do the parts of a split run say together?</source>
      <translation>Que disent ensemble les parties d’un calcul fractionné ?</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>Joins the summaries from batch mode, or from several machines, into that of one whole run. Each region and group is kept once, the q-values are worked out anew over all of them, and the report compares them.</source>
      <translation>Réunit les synthèses issues du traitement par lots, ou de plusieurs machines, en celle d’un calcul complet. Chaque région et chaque groupe est gardé une fois, les q-valeurs sont recalculées sur l’ensemble, et le rapport les compare.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>Give all parts, not only those with a finding: the q-values allow only for the tests that they see. Summaries of different tools are refused, and so is a region that comes twice with different figures.</source>
      <translation>Donnez toutes les parties, pas seulement celles qui ont un résultat significatif : les q-valeurs ne tiennent compte que des tests fournis. Les synthèses d’outils différents sont refusées, de même qu’une région présente deux fois avec des valeurs différentes.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/tool.py" />
      <source>combine, batch, parallel, Slurm, false discovery rate, q-value</source>
      <translation>combiner, traitement par lots, parallèle, Slurm, taux de fausses découvertes, q-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/whole.py" />
      <source>The figures were merged from the summaries of separate runs, and the q-values worked out anew over all of them. A summary does not record its settings, nor which places were left out: see the reports of the parts.</source>
      <translation>Les valeurs ont été fusionnées à partir des synthèses de calculs séparés, et les q-valeurs recalculées sur l’ensemble. Une synthèse ne conserve ni ses réglages ni les lieux écartés : voir les rapports des parties.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/whole.py" />
      <source>In doubt: {reason}. The part's own report says more.</source>
      <translation>Sous réserve : {reason}. Le rapport de la partie en dit plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/merging/whole.py" />
      <source>Missing regions</source>
      <translation>Régions manquantes</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Settlement profile from a grid (model)</source>
      <translation>Profil du peuplement à partir d'une grille (modèle)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Draws the settlements of a country from a population raster, and gives their points to the rank-size rule, nearest neighbours and centrality. The main figures are joined into one row for each region. Settlements cannot overlap, so even spacing may only reflect their extent.</source>
      <translation>Délimite les agglomérations d'un pays à partir d'un raster de population, et transmet leurs points à la loi rang-taille, aux plus proches voisins et à la centralité. Les principaux chiffres sont réunis en une ligne par région. Les agglomérations ne peuvent se chevaucher : un espacement régulier peut donc ne refléter que leur étendue.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>This is a model. To see or change its steps, right-click it in the toolbox and open a copy in the model designer.</source>
      <translation>Cet outil est un modèle. Pour voir ou modifier ses étapes, faites un clic droit dessus dans la boîte à outils et ouvrez une copie dans le modeleur.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>How are the towns in a population raster ranked, spaced and centred?</source>
      <translation>Comment les villes d'un raster de population sont-elles hiérarchisées, espacées et centrées ?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>The country, or its regions, as polygons in any CRS. Only cells whose centre lies in them are used.</source>
      <translation>Le pays, ou ses régions, en polygones dans n'importe quel SCR. Seules les mailles dont le centre s'y trouve sont utilisées.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>model, profile, raster, GHS-POP, WorldPop, country, Zipf, spacing, centre</source>
      <translation>modèle, profil, raster, GHS-POP, WorldPop, pays, Zipf, espacement, centre</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>A row for each region, with its polygon and the main figures of all four analyses.</source>
      <translation>Une ligne par région, avec son polygone et les principaux chiffres des quatre analyses.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>A page with the finding, maps, charts, figures and method, for any browser.</source>
      <translation>Une page avec la conclusion, les cartes, les graphiques, les chiffres et la méthode, lisible dans tout navigateur.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Settlement profile</source>
      <translation>Profil du peuplement</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Report on spacing</source>
      <translation>Rapport sur l’espacement</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Report on sizes</source>
      <translation>Rapport sur les tailles</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Report on settlements</source>
      <translation>Rapport sur les agglomérations</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Report on centrality</source>
      <translation>Rapport sur la centralité</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Area (m²)</source>
      <translation>Superficie (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Sizes: exponent ν</source>
      <translation>Tailles : exposant ν</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Sizes: primacy</source>
      <translation>Tailles : indice de primatie</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Sizes: p-value against Zipf's law</source>
      <translation>Tailles : p-valeur, loi de Zipf</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Spacing: D*</source>
      <translation>Espacement : D*</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Spacing: adjusted D*</source>
      <translation>Espacement : D* corrigé</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Spacing: p-value</source>
      <translation>Espacement : p-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Spacing: verdict</source>
      <translation>Espacement : verdict</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Centrality: Gvar (m)</source>
      <translation>Centralité : Gvar (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Centrality: most central place</source>
      <translation>Centralité : lieu le plus central</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Centrality: p-value</source>
      <translation>Centralité : p-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/models/gridprofile.model3" />
      <source>Centrality: verdict</source>
      <translation>Centralité : verdict</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Quadrat study (model)</source>
      <translation>Étude par quadrats (modèle)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Scans many cell sizes for one whose cells are independent of their neighbours, then runs the quadrat analysis at that size. If no size passes, it warns you and takes the usual size. The size is chosen for its Geary's c, so the analysis's own c is no fresh evidence.</source>
      <translation>Balaie de nombreuses tailles de maille pour en trouver une dont les mailles sont indépendantes de leurs voisines, puis applique la méthode des quadrats à cette taille. Si aucune taille ne convient, le modèle vous avertit et prend la taille usuelle. La taille étant choisie d’après son c de Geary, le c de l’analyse n’apporte aucun indice nouveau.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Which location process would give this pattern, at a cell size that suits the models?</source>
      <translation>Quel processus de localisation donnerait ce semis, à une taille de maille qui convient aux modèles ?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Such as 50; 100; 200. If not set: eleven sizes, from an eighth of the usual size to four times it.</source>
      <translation>Par exemple 50; 100; 200. Par défaut : onze tailles, du huitième au quadruple de la taille usuelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Polygons that outline where the places could have been, in any CRS. Places outside are left out. Without it, a method that needs an area uses the convex hull of the places.</source>
      <translation>Des polygones, dans n’importe quel SCR, qui délimitent l’espace où les lieux auraient pu se trouver. Les lieux situés en dehors sont écartés. À défaut, une méthode qui a besoin d’une zone utilise l’enveloppe convexe des lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>model, quadrat, scale, cell size, grid, scan, cluster</source>
      <translation>modèle, quadrat, échelle, taille de maille, grille, balayage, agrégat</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>How many events each place stands for, such as the workshops at one address. The test treats each event as having chosen its site independently. If not set, each place counts once.</source>
      <translation>Le nombre d’événements que représente chaque lieu, par exemple les ateliers d’une même adresse. Le test considère que chaque événement a choisi son emplacement indépendamment. Par défaut, chaque lieu compte une fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>A row for each model: its parameters and how well it fits.</source>
      <translation>Une ligne par modèle : ses paramètres et la qualité de son ajustement.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>The cells with their counts. A place on a grid line belongs to the cell north or east of it.</source>
      <translation>Les mailles avec leurs effectifs. Un lieu situé sur une ligne de la grille appartient à la maille au nord ou à l’est de celle-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>One row, with the cell size that was taken and the results at that size.</source>
      <translation>Une seule ligne, avec la taille de maille retenue et les résultats à cette taille.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>A row for each size and origin.</source>
      <translation>Une ligne par taille et par origine.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Cell sizes (m)</source>
      <translation>Tailles de maille (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Count field</source>
      <translation>Champ d’effectif</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Count models</source>
      <translation>Modèles de comptage</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Quadrats</source>
      <translation>Quadrats</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Summary of the quadrat study</source>
      <translation>Synthèse de l’étude par quadrats</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Results by cell size</source>
      <translation>Résultats par taille de maille</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>Report on cell sizes</source>
      <translation>Rapport sur les tailles de maille</translation>
    </message>
    <message>
      <location filename="../algorithms/models/quadratstudy.model3" />
      <source>No cell size gives independent cells, so the usual size is taken. The test against randomness holds, but the count models assume independent cells: read them as a description only.</source>
      <translation>Aucune taille de maille ne donne des mailles indépendantes : la taille usuelle est donc retenue. Le test de l’hypothèse du hasard reste valable, mais les modèles de comptage supposent des mailles indépendantes : n’y voyez qu’une description.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Settlement profile (model)</source>
      <translation>Profil du peuplement (modèle)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Runs four analyses on the same towns: nearest neighbours, the triangle shape test, the rank-size rule and centrality. Their main figures are joined into one row for each region, and each analysis writes its report.</source>
      <translation>Applique quatre analyses aux mêmes villes : plus proches voisins, test de forme des triangles, loi rang-taille et centralité. Leurs principaux chiffres sont réunis en une ligne par région, et chaque analyse produit son rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>The size of each town: inhabitants, jobs or the like. Towns with 0 or no value are left out and counted.</source>
      <translation>La taille de chaque ville : habitants, emplois, etc. Les villes de taille 0 ou sans valeur sont écartées, et leur nombre est signalé.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>How are the towns of a region spaced, ranked and centred?</source>
      <translation>Comment les villes d’une région sont-elles espacées et hiérarchisées, et où est leur centre ?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Polygons that outline the region, or the regions, in any CRS. Places outside are left out.</source>
      <translation>Des polygones, dans n’importe quel SCR, qui délimitent la ou les régions. Les lieux situés en dehors sont écartés.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>model, profile, overview, region, municipality, compare, spacing, Zipf, centre</source>
      <translation>modèle, profil, vue d’ensemble, région, commune, comparer, espacement, Zipf, centre</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Report on triangles</source>
      <translation>Rapport sur les triangles</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Triangles: κ</source>
      <translation>Triangles : κ</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Triangles: p-value</source>
      <translation>Triangles : p-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/models/settlementprofile.model3" />
      <source>Triangles: verdict</source>
      <translation>Triangles : verdict</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops against people (model)</source>
      <translation>Commerces et population (modèle)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Ripley's functions say whether, and at what distances, the shops are more clustered than if they followed the population. Then the shops are counted in each zone, and the cluster scan finds the circles with more of them than their people explain. Neither can see how people are spread within a zone, so take the smallest zones that you have.</source>
      <translation>Les fonctions de Ripley indiquent si, et à quelles distances, les commerces sont plus agrégés que s’ils suivaient la population. Les commerces sont ensuite comptés par zone, et la détection d’agrégats trouve les cercles qui en comptent plus que leur population ne l’explique. Aucune des deux ne voit la répartition des habitants dans une zone : prenez donc les plus petites zones dont vous disposez.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Census tracts, grid cells or other polygons that cover the study area without overlapping, in any CRS.</source>
      <translation>Secteurs de recensement, carreaux ou autres polygones qui couvrent la zone d’étude sans se chevaucher, dans tout SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>The inhabitants, jobs or customers in each zone: a count, not a density. An empty one is 0.</source>
      <translation>Les habitants, emplois ou clients de chaque zone : un effectif, non une densité. Une valeur vide vaut 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Those at which to measure, such as 50; 100; 200. If not set, they are chosen to suit the places.</source>
      <translation>Celles auxquelles mesurer, par exemple 50 ; 100 ; 200. Par défaut, elles sont choisies en fonction des lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>No circle holds more of the population, or of the places. Choose it before you see the result.</source>
      <translation>Aucun cercle ne contient une plus grande part de la population ou des lieux. Choisissez-la avant de voir le résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Says in the report where a cluster lies. If not set, a field called “name” is used.</source>
      <translation>Indique dans le rapport où se trouve un agrégat. À défaut, un champ nommé « name » est utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Are these shops more clustered than the people, at what distance, and where?</source>
      <translation>Ces commerces sont-ils plus agrégés que la population, à quelle distance, et où ?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Polygons within which you know all shops, in any CRS. They may be the zones again. A zone that lies partly inside counts with that share of its people.</source>
      <translation>Polygones dans lesquels vous connaissez tous les commerces, dans tout SCR. Ce peuvent être de nouveau les zones. Une zone située en partie à l’intérieur compte pour cette part de sa population.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>model, retail, shops, population, census, cluster, Ripley, scan, distance, where</source>
      <translation>modèle, commerce de détail, commerces, population, recensement, agrégat, Ripley, balayage, distance, où</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>A row for each distance: the three functions, and the bands that chance gives.</source>
      <translation>Une ligne par distance : les trois fonctions et les bandes que donne le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>A row for each region, with its polygon and the main figures of both analyses.</source>
      <translation>Une ligne par région, avec son polygone et les principaux chiffres des deux analyses.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>The likeliest circle, whether significant or not, and every further one that is.</source>
      <translation>Le cercle le plus probable, significatif ou non, et tous les autres qui le sont.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>The zones within the study area, with their people, their shops and the cluster that each lies in.</source>
      <translation>Les zones comprises dans la zone d’étude, avec leur population, leurs commerces et l’agrégat où chacune se trouve.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Zones with people</source>
      <translation>Zones avec population</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Distances (m)</source>
      <translation>Distances (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops or other places</source>
      <translation>Commerces ou autres lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Largest share of the population</source>
      <translation>Part maximale de la population</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Name field of the zones</source>
      <translation>Champ du nom des zones</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>K, L and g by distance</source>
      <translation>K, L et g selon la distance</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Report on distances</source>
      <translation>Rapport sur les distances</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops against people</source>
      <translation>Commerces et population</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Report on clusters</source>
      <translation>Rapport sur les agrégats</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Clusters</source>
      <translation>Agrégats</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Zones with their clusters</source>
      <translation>Zones avec leur agrégat</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Distances: p-value</source>
      <translation>Distances : p-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Distances: q-value</source>
      <translation>Distances : q-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Distances: verdict</source>
      <translation>Distances : verdict</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>From distance (m)</source>
      <translation>À partir de la distance (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>To distance (m)</source>
      <translation>Jusqu’à la distance (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Clearest distance (m)</source>
      <translation>Distance la plus nette (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Neighbours over chance</source>
      <translation>Voisins / hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Radius of the likeliest cluster (m)</source>
      <translation>Rayon de l’agrégat le plus probable (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops in it</source>
      <translation>Commerces qu’il contient</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops expected in it</source>
      <translation>Commerces qui y sont attendus</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Scan: p-value</source>
      <translation>Agrégats : p-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Scan: q-value</source>
      <translation>Agrégats : q-valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Scan: p-value with scatter</source>
      <translation>Agrégats : p-valeur avec dispersion</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>People</source>
      <translation>Population</translation>
    </message>
    <message>
      <location filename="../algorithms/models/shopclusters.model3" />
      <source>Shops</source>
      <translation>Commerces</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Centrality by travel time (model)</source>
      <translation>Centralité en temps de trajet (modèle)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Makes a distance matrix, turns it into minutes with a detour factor and two speeds, and finds each place's centrality in minutes. These are estimates that know no roads. The matrix has a row for each pair, so this suits up to about 1,000 places. If you have real travel times, give them to “Centrality and spatial variability” as its cost table.</source>
      <translation>Calcule une matrice de distances, la convertit en minutes à l’aide d’un coefficient de détour et de deux vitesses, et détermine la centralité de chaque lieu en minutes. Ce sont des estimations, qui ignorent le réseau routier. La matrice compte une ligne par paire : ce modèle convient donc jusqu’à environ 1 000 lieux. Si vous disposez de temps de trajet réels, fournissez-les comme table des coûts à « Centralité et variabilité spatiale ».</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>How many times as long as the straight line a trip is.</source>
      <translation>Le rapport entre la longueur d’un trajet et la distance à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>A field with a different value for each place, such as its code.</source>
      <translation>Un champ dont la valeur est différente pour chaque lieu, par exemple son code.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>So much of each trip is made at the local speed, and the rest at the speed on main roads.</source>
      <translation>Cette longueur de chaque trajet est parcourue à la vitesse locale, et le reste à la vitesse sur les grands axes.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>The mean speed within and near the places.</source>
      <translation>La vitesse moyenne dans les lieux et à leurs abords.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>The mean speed on the rest of the trip.</source>
      <translation>La vitesse moyenne sur le reste du trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Which place is the quickest to reach, if long trips are faster than short ones?</source>
      <translation>Quel lieu est le plus rapide à atteindre, si l’on roule plus vite sur les longs trajets que sur les courts ?</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>model, travel time, distance matrix, accessibility, cost, speed, centre</source>
      <translation>modèle, temps de trajet, matrice de distances, accessibilité, coût, vitesse, centre</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>One row, with the most central place and the mean travel time between two inhabitants.</source>
      <translation>Une seule ligne, avec le lieu le plus central et le temps de trajet moyen entre deux habitants.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Detour factor</source>
      <translation>Coefficient de détour</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Local part of a trip (km)</source>
      <translation>Partie locale d’un trajet (km)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Local speed (km/h)</source>
      <translation>Vitesse locale (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Speed on main roads (km/h)</source>
      <translation>Vitesse sur les grands axes (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Places with centrality in minutes</source>
      <translation>Lieux avec centralité en minutes</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Summary of centrality in minutes</source>
      <translation>Synthèse de la centralité en minutes</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>Several places have the same id. Choose an ID field that tells them apart.</source>
      <translation>Plusieurs lieux ont le même identifiant. Choisissez un champ d’identifiant qui les distingue.</translation>
    </message>
    <message>
      <location filename="../algorithms/models/travelcentrality.model3" />
      <source>A matrix for more than 1,500 places would fill the memory. Select fewer, or use “Centrality and spatial variability” with straight lines or a cost table.</source>
      <translation>Une matrice de plus de 1 500 lieux saturerait la mémoire. Sélectionnez-en moins, ou utilisez « Centralité et variabilité spatiale » à vol d’oiseau ou avec une table de coûts.</translation>
    </message>
    <message>
      <location filename="../algorithms/provider.py" />
      <source>The tools could not be loaded: {error}. Install the plugin again, and restart QGIS. If that does not help, please report it at {tracker}, with the details from the Log Messages panel.</source>
      <translation>Les outils n’ont pas pu être chargés : {error}. Réinstallez l’extension, puis redémarrez QGIS. Si cela ne suffit pas, merci de le signaler sur {tracker}, avec les détails du panneau « Journal des messages ».</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/__init__.py" />
      <source>Quadrats: which process fits?</source>
      <translation>Quadrats : quel processus ?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The number of places in a cell: 0, 1, 2 and so on. The highest may be open, as in “3+”.</source>
      <translation>Le nombre de lieux dans une maille : 0, 1, 2, etc. La classe la plus haute peut être ouverte, comme « 3+ ».</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>Frequency field</source>
      <translation>Champ de fréquence</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>If the rows are a frequency table: how many cells hold the row's count. If not set, each row is one cell.</source>
      <translation>Si les lignes forment une table de fréquences : le nombre de mailles qui ont l’effectif de la ligne. Par défaut, chaque ligne est une maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The frequencies add up to more than 5,000,000 cells. Check that the fields are right.</source>
      <translation>Les fréquences totalisent plus de 5 000 000 de mailles. Vérifiez que les champs sont les bons.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The table has no row for empty cells. If there were any, add it: all results depend on it.</source>
      <translation>La table n’a pas de ligne pour les mailles vides. S’il y en avait, ajoutez cette ligne : tous les résultats en dépendent.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The last count, {count}, is the sum of all others. If that row is a total, delete it.</source>
      <translation>Le dernier effectif, {count}, est la somme de tous les autres. Si cette ligne est un total, supprimez-la.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The last class, {count} or more, was counted as exactly {count}. The mean and the variance are therefore too low, and clustering is understated. The simulated counts are cut off in the same way.</source>
      <translation>La dernière classe, {count} ou plus, a été comptée comme exactement {count}. La moyenne et la variance sont donc trop faibles, et l’agrégation est sous-estimée. Les effectifs simulés sont plafonnés de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>an open class must lie above all others. If there are several tables, set the group field.</source>
      <translation>une classe ouverte doit être supérieure à toutes les autres. S’il y a plusieurs tables, renseignez le champ de groupe.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>The rows were read as a frequency table of {cells} cells, with counts from {lowest} to {highest}.</source>
      <translation>Les lignes ont été lues comme une table de fréquences de {cells} mailles, avec des effectifs de {lowest} à {highest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>No cell was taken to hold these counts, which have no row: {counts}.</source>
      <translation>Ces effectifs n’ont pas de ligne, et n’ont donc été attribués à aucune maille : {counts}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/counts.py" />
      <source>These counts have several rows, which were added up: {counts}. If there are several tables, set the group field.</source>
      <translation>Ces effectifs ont plusieurs lignes, qui ont été additionnées : {counts}. S’il y a plusieurs tables, renseignez le champ de groupe.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>cells without a value may be empty ones</source>
      <translation>les mailles sans valeur sont peut-être vides</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>the empty cells seem to be missing</source>
      <translation>les mailles vides semblent manquer</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>Cells without a value in “{field}” were counted as empty, since no cell holds 0 and a join leaves empty cells NULL: {count}. If they were not surveyed, filter them out.</source>
      <translation>Les mailles sans valeur dans « {field} » ont été comptées comme vides, car aucune maille ne contient 0 et une jointure laisse NULL dans les mailles vides : {count}. Si elles n’ont pas été relevées, excluez-les par un filtre.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>No cell holds 0, but some have no value in “{field}” and were left out: {count}. If they are empty, as after a join, fill them in the field calculator with coalesce("{field}", 0). If they were not surveyed, filter them out.</source>
      <translation>Aucune maille ne contient 0, mais certaines n’ont pas de valeur dans « {field} » et ont été écartées : {count}. Si elles sont vides, comme souvent après une jointure, remplissez-les dans la calculatrice de champ avec coalesce("{field}", 0). Si elles n’ont pas été relevées, excluez-les par un filtre.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/empty.py" />
      <source>No cell is empty, where a mean of {mean} would leave about {count} so. Without its empty cells any pattern looks more even than it is. If they have no row, add them with a count of 0: “Count points in polygon” on the whole grid does so.</source>
      <translation>Aucune maille n’est vide, alors qu’une moyenne de {mean} en laisserait environ {count}. Sans ses mailles vides, tout semis paraît plus régulier qu’il ne l’est. Si leurs lignes manquent, ajoutez-les avec un effectif de 0 : c’est ce que fait « Compter les points dans les polygones » sur la grille entière.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>the cells differ in area</source>
      <translation>les mailles n’ont pas la même superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Counts</source>
      <translation>Effectifs</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>A table or layer with a row for each cell, empty cells included, or a frequency table.</source>
      <translation>Une table ou une couche avec une ligne par maille, mailles vides comprises, ou une table de fréquences.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>The polygons differ in area, from {smallest} to {largest}, but the test and the models assume equal cells. Unequal ones look clustered even if the places lie at random.</source>
      <translation>La superficie des polygones varie de {smallest} à {largest}, alors que le test et les modèles supposent des mailles égales. Des mailles inégales donnent une apparence d’agrégation, même si les lieux sont répartis au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Filter out the cut cells, or count the places themselves with “Quadrat analysis”.</source>
      <translation>Excluez par un filtre les mailles tronquées, ou comptez les lieux eux-mêmes avec « Méthode des quadrats ».</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Most polygons share no side with another ({count} of {all}), so there is no Geary's c and no verdict on contagion. If they should touch, close the gaps with “Snap geometries to layer”.</source>
      <translation>La plupart des polygones n’ont aucun côté commun avec un autre ({count} sur {all}) : il n’y a donc ni c de Geary ni verdict sur la contagion. S’ils devraient se toucher, comblez les interstices avec « Accrocher les géométries à la couche ».</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Polygons that share no side with another, and so have no neighbour: {count}.</source>
      <translation>Polygones sans côté commun avec un autre, et donc sans voisin : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>{count} cells</source>
      <translation>{count} mailles</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>at random over these cells</source>
      <translation>au hasard dans ces mailles</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>Which location process would give these counts?</source>
      <translation>Quel processus de localisation donnerait ces effectifs ?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>The tests and models of “Quadrat analysis”, for counts that you have already: a row for each cell, or a frequency table from a book. Its rows may come in any order and with gaps, and its last class may be open.</source>
      <translation>Les tests et les modèles de l’outil « Méthode des quadrats », pour des effectifs dont vous disposez déjà : une ligne par maille, ou une table de fréquences tirée d’un livre. Ses lignes peuvent être dans n’importe quel ordre et présenter des lacunes, et sa dernière classe peut être ouverte.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>The cells should be equally large. If they are polygons, Geary's c compares those that share a side.</source>
      <translation>Les mailles doivent être de même taille. Si ce sont des polygones, le c de Geary compare ceux qui ont un côté commun.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/countmodels/tool.py" />
      <source>frequency table, count, variance, Poisson, negative binomial, Neyman, Dacey, Geary, goodness of fit</source>
      <translation>table de fréquences, effectif, comptage, variance, Poisson, binomiale négative, Neyman, Dacey, Geary, qualité de l’ajustement</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/report.py" />
      <source>{count} cells of {size}</source>
      <translation>{count} mailles de {size}</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/report.py" />
      <source>The cells used hold {counted} of the total of {total}.</source>
      <translation>Les mailles utilisées contiennent {counted} sur un total de {total}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/report.py" />
      <source>Only the cells that were used are coloured.</source>
      <translation>Seules les mailles utilisées sont colorées.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/report.py" />
      <source>The cell sizes differ, and the results depend on them. For a fair comparison, set one cell size.</source>
      <translation>Les tailles de maille diffèrent, or les résultats en dépendent. Pour une comparaison valable, fixez une même taille de maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Column</source>
      <translation>Colonne</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>From 0 in the west.</source>
      <translation>À partir de 0, à l’ouest.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Row</source>
      <translation>Ligne</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>From 0 in the south.</source>
      <translation>À partir de 0, au sud.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Count</source>
      <translation>Effectif</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>The count in a cell.</source>
      <translation>L’effectif d’une maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Cover</source>
      <translation>Couverture</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>The share of the cell that lies in the study area.</source>
      <translation>La part de la maille qui se trouve dans la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>1 if the cell was analysed.</source>
      <translation>1 si la maille a été analysée.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Expected</source>
      <translation>Valeur attendue</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>The count that chance gives this cell on average.</source>
      <translation>L’effectif que le hasard donne en moyenne à cette maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Quadrat analysis</source>
      <translation>Méthode des quadrats</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Which location process would give this pattern?</source>
      <translation>Quel processus de localisation donnerait ce semis ?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Counts the places in square cells, and tests whether the counts vary more or less than chance would make them. Seven models are then fitted, from avoiding competitors to forming clusters.</source>
      <translation>Compte les lieux dans des mailles carrées, et teste si les effectifs varient plus, ou moins, que ne le voudrait le hasard. Sept modèles sont ensuite ajustés, de l’évitement des concurrents à la formation d’agrégats.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>Geary's c shows whether the pattern is wider than a cell. Counts alone cannot tell attraction between places from uneven ground. The answer depends on the cell size: “Quadrat sizes” tries many.</source>
      <translation>Le c de Geary montre si la structure s’étend au-delà d’une maille. Les effectifs seuls ne permettent pas de distinguer l’attraction entre lieux de l’hétérogénéité du milieu. La réponse dépend de la taille de maille : « Tailles de quadrats » en essaie un grand nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratanalysis/tool.py" />
      <source>quadrat, grid, count, variance, Poisson, negative binomial, Neyman, Dacey, Geary, contagion, cluster</source>
      <translation>quadrat, grille, carroyage, effectif, comptage, variance, Poisson, binomiale négative, Neyman, Dacey, Geary, contagion, agrégat</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>independent Poisson</source>
      <translation>Poisson indépendant</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>bivariate Poisson</source>
      <translation>Poisson bivarié</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>bivariate negative binomial</source>
      <translation>binomial négatif bivarié</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>independent negative binomials</source>
      <translation>binomial négatif indépendant</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>together</source>
      <translation>associées</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>apart</source>
      <translation>séparées</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>no evidence</source>
      <translation>non établi</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>Lower is better.</source>
      <translation>Plus il est faible, meilleur est le modèle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>One category.</source>
      <translation>L’une des catégories.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>The other category.</source>
      <translation>L’autre catégorie.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>Correlation</source>
      <translation>Corrélation</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>That of their counts over the cells used.</source>
      <translation>Celle de leurs effectifs dans les mailles utilisées.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>If shuffled</source>
      <translation>Après permutation</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>The mean correlation when the categories are shuffled among the places.</source>
      <translation>La corrélation moyenne lorsque les catégories sont permutées entre les lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>How often shifting one category against the other gives so extreme a result, for this pair alone.</source>
      <translation>La fréquence à laquelle le décalage d’une catégorie par rapport à l’autre donne un résultat aussi extrême, pour cette seule paire.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>The same, allowing for the number of pairs. It decides the verdict.</source>
      <translation>La même, compte tenu du nombre de paires. C’est elle qui décide du verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>Local correlation</source>
      <translation>Corrélation locale</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>That of their counts once the broad trend of each is taken out. About 0 if they lie independently.</source>
      <translation>Celle de leurs effectifs, une fois retirée la tendance générale de chacune. Environ 0 si leurs positions sont indépendantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>p-value of mixing</source>
      <translation>p-valeur du mélange</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/columns.py" />
      <source>From shuffling the categories among the places: are the two mixed at random over the premises? A category with clusters of its own is not, whatever the other does.</source>
      <translation>Obtenue en permutant les catégories entre les lieux : les deux sont-elles mélangées au hasard sur les emplacements ? Une catégorie qui a ses propres agrégats ne l’est pas, quelle que soit la répartition de l’autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>No pair could be tested: that needs simulations, and counts that differ between cells.</source>
      <translation>Aucune paire n’a pu être testée : il faut pour cela des simulations, et des effectifs qui varient d’une maille à l’autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>“{first}” and “{second}”</source>
      <translation>« {first} » et « {second} »</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>Categories that are confined to the same built-up patches count as together too.</source>
      <translation>Des catégories confinées aux mêmes zones bâties comptent aussi comme associées.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>in the study area</source>
      <translation>dans la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>in a study area guessed from the convex hull</source>
      <translation>dans une zone d’étude estimée d’après l’enveloppe convexe</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>{names} are found together {area} ({p}).</source>
      <translation>Les catégories {names} sont associées {area} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>{names} are found apart {area} ({p}).</source>
      <translation>Les catégories {names} sont séparées {area} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>There is no evidence that {names} are found together or apart {area} ({p}).</source>
      <translation>Rien n’indique que les catégories {names} soient associées ou séparées {area} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>There is no evidence that any of the {pairs} pairs of categories is found together or apart {area} ({p} over all pairs); {names} come nearest.</source>
      <translation>Rien n’indique que l’une des {pairs} paires de catégories soit associée ou séparée {area} ({p} sur l’ensemble des paires) ; {names} s’en approchent le plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>Of {pairs} pairs of categories {area}, the test finds {together} together and {apart} apart ({p} over all pairs), most clearly {names} ({verdict}).</source>
      <translation>Sur {pairs} paires de catégories {area}, le test en trouve {together} associée(s) et {apart} séparée(s) ({p} sur l’ensemble des paires), la plus nette étant {names} ({verdict}).</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/finding.py" />
      <source>In cells of {size}, their counts have a correlation of {all}, or {local} without their broad trends, against about 0 if each kept its own clusters but lay independently of the other.</source>
      <translation>Dans des cellules de {size}, leurs effectifs ont une corrélation de {all}, ou de {local} sans leurs grandes tendances, contre environ 0 si chacune gardait ses propres agrégats mais se situait indépendamment de l’autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Parameter {number}</source>
      <translation>Paramètre {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The lowest count of that category in the row's cells.</source>
      <translation>Le plus petit effectif de cette catégorie dans les mailles de la ligne.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Up to</source>
      <translation>Jusqu’à</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The highest; NULL means “or more”.</source>
      <translation>Le plus grand ; NULL signifie « ou plus ».</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Expected: {model}</source>
      <translation>Attendu : {model}</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The cells that this model expects.</source>
      <translation>Le nombre de mailles attendu selon ce modèle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Joint models</source>
      <translation>Modèles conjoints</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>A row for each pair and model: its parameters and how well it fits. Allow a second or two for each pair.</source>
      <translation>Une ligne par paire et par modèle, avec ses paramètres et la qualité de son ajustement. Comptez une ou deux secondes par paire.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Model</source>
      <translation>Modèle</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The location process.</source>
      <translation>Le processus de localisation.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The mean count of the first category; in bi_poisson, without the shared term.</source>
      <translation>L’effectif moyen de la première catégorie ; pour bi_poisson, sans le terme commun.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The same for the second category.</source>
      <translation>De même pour la seconde catégorie.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The shared term c of bi_poisson; k of bi_negbin; the first category's k in indep_nb.</source>
      <translation>Le terme commun c pour bi_poisson ; k pour bi_negbin ; le k de la première catégorie pour indep_nb.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The second category's k in indep_nb. The smaller a k, the more the counts vary.</source>
      <translation>Le k de la seconde catégorie pour indep_nb. Plus un k est petit, plus les effectifs varient.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Observed and expected frequencies</source>
      <translation>Fréquences observées et attendues</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>For each pair: how many cells hold each combination of counts, and how many each model expects.</source>
      <translation>Pour chaque paire : le nombre de mailles qui présentent chaque combinaison d’effectifs, et le nombre attendu selon chaque modèle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Observed</source>
      <translation>Observé</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>The cells with that count.</source>
      <translation>Le nombre de mailles qui ont cet effectif.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Independent Poisson is what two random patterns give; bivariate Poisson, places that come in pairs; the bivariate negative binomial, shared favourable ground; independent negative binomials, clusters or ground of their own. The models assume independent cells and take a shared centre for association, so they describe the counts but do not decide the verdict.</source>
      <translation>Le modèle de Poisson indépendant correspond à deux semis aléatoires ; le Poisson bivarié, à des lieux qui vont par paires ; le binomial négatif bivarié, à un milieu favorable commun ; le binomial négatif indépendant, à des agrégats ou à un milieu propres à chaque catégorie. Les modèles supposent les mailles indépendantes et prennent un centre commun pour une association : ils décrivent donc les effectifs, mais ne décident pas du verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/models.py" />
      <source>Cells by their count of “{first}” (rows) and “{second}” (columns). In brackets, what “{model}” expects.</source>
      <translation>Les mailles selon leur effectif de « {first} » (lignes) et de « {second} » (colonnes). Entre parenthèses, le nombre attendu selon « {model} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Together, the clearest first: {pairs}.</source>
      <translation>Paires associées, en commençant par les plus nettes : {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Apart, the clearest first: {pairs}.</source>
      <translation>Paires séparées, en commençant par les plus nettes : {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>The pattern does not say why. Categories that are together may attract each other, or only be confined to the same streets, blocks or villages; those that are apart may avoid each other, or need different ground.</source>
      <translation>Le semis n’en dit pas la cause. Des catégories associées peuvent s’attirer, ou être seulement cantonnées aux mêmes rues, îlots ou villages ; des catégories séparées peuvent s’éviter, ou avoir besoin de milieux différents.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>A concentration that holds more than 7 in 100 places of a category, or is many cells wide, counts as its broad trend, and sharing it is no finding. Nor can a few large districts always be told from chance.</source>
      <translation>Une concentration qui réunit plus de 7 lieux sur 100 d’une catégorie, ou qui s’étend sur de nombreuses mailles, compte comme sa tendance générale, et la partager ne constitue pas un résultat. De même, quelques grands quartiers ne se distinguent pas toujours du hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>The verdict follows the adjusted p-value. The p-value of mixing answers another question: whether the two are mixed at random over the premises, which no category with clusters of its own is.</source>
      <translation>Le verdict suit la p-valeur corrigée. La p-valeur du mélange répond à une autre question : les deux catégories sont-elles mélangées au hasard sur les emplacements ? Ce n’est jamais le cas d’une catégorie qui a ses propres agrégats.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Only {shown} of {all} rows are shown.</source>
      <translation>Lignes affichées : {shown} seulement sur {all}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Pairs of categories</source>
      <translation>Paires de catégories</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Score: below 0 apart, above 0 together</source>
      <translation>Score : séparées en dessous de 0, associées au-dessus</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>The pair that departs most from chance, among the other places.</source>
      <translation>La paire qui s’écarte le plus du hasard, parmi les autres lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Standard score</source>
      <translation>Score centré réduit</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Red pairs share cells more than chance would give, blue ones less. A dot marks a significant pair.</source>
      <translation>Les paires rouges partagent les mêmes mailles plus que ne le voudrait le hasard, les bleues moins. Un point marque une paire significative.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>Only the 30 largest categories are shown.</source>
      <translation>Seules les 30 catégories les plus nombreuses sont affichées.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>For each two categories, one's counts per cell are shifted, with or without a half turn, against the other's, which keeps the clusters of both. Their agreement in the cells that overlap is measured after each one's broad trend is taken out by an adaptive Gaussian kernel of at most 1.5 cells; trends count only where they are opposed. A pair is apart only if shuffling the categories among the places agrees. Westfall and Young's min-P method, on the same shifts, allows for the number of pairs.</source>
      <translation>Pour chaque paire de catégories, les effectifs par maille de l’une sont décalés, avec ou sans demi-tour, par rapport à ceux de l’autre, ce qui conserve les agrégats des deux. Leur concordance dans les mailles superposées est mesurée après retrait de la tendance générale de chacune par un noyau gaussien adaptatif d’au plus 1,5 maille ; les tendances ne comptent que si elles sont opposées. Une paire n’est dite séparée que si la permutation des catégories entre les lieux le confirme. La méthode min-P de Westfall et Young, sur les mêmes décalages, tient compte du nombre de paires.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/report.py" />
      <source>The test is approximate, and holds for one cell size. Four joint distributions are fitted by maximum likelihood and ranked by AIC. Each is tested by χ² on the joint table, against tables that are drawn from the model and fitted anew.</source>
      <translation>Le test est approché, et vaut pour une seule taille de maille. Quatre lois conjointes sont ajustées par maximum de vraisemblance et classées selon l’AIC. Chacune est testée par le χ² sur le tableau croisé, face à des tableaux tirés du modèle et réajustés.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>too few cells or simulations to find an association</source>
      <translation>trop peu de mailles ou de simulations pour déceler une association</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>These categories have no place in the cells used: {names}.</source>
      <translation>Ces catégories n’ont aucun lieu dans les mailles utilisées : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The categories could be shifted against each other in only {count} ways, so no p-value can reach the significance level. Choose a smaller cell size, or more simulations.</source>
      <translation>Les catégories n’ont pu être décalées l’une par rapport à l’autre que de {count} façons : aucune p-valeur ne peut donc atteindre le seuil de signification. Choisissez des mailles plus petites, ou davantage de simulations.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The grid has so many cells that the test and the local correlation use cells of {size}.</source>
      <translation>La grille compte tant de mailles que le test et la corrélation locale utilisent des mailles de {size}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The number of cells used.</source>
      <translation>Le nombre de mailles utilisées.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Pairs</source>
      <translation>Paires</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The number of pairs of categories.</source>
      <translation>Le nombre de paires de catégories.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Pairs together</source>
      <translation>Paires associées</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Those that share cells more than chance would give.</source>
      <translation>Celles qui partagent les mêmes mailles plus que ne le voudrait le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Pairs apart</source>
      <translation>Paires séparées</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Those that share cells less than chance would give.</source>
      <translation>Celles qui partagent les mêmes mailles moins que ne le voudrait le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>One test over all pairs: how often independent categories give so clear a pair as the clearest here.</source>
      <translation>Un seul test sur toutes les paires : la fréquence à laquelle des catégories indépendantes donnent une paire aussi nette que la plus nette ici.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Association between categories</source>
      <translation>Association entre catégories</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Which trades are found together, and which keep apart?</source>
      <translation>Quelles activités se trouvent ensemble, et lesquelles s’évitent ?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>Counts each category in square cells, and correlates the counts of every two. The test shifts one category against the other, so two trades that merely share the town centre are not called together, nor two with clusters of their own apart.</source>
      <translation>Compte chaque catégorie dans des mailles carrées, et corrèle les effectifs deux à deux. Le test décale une catégorie par rapport à l’autre : deux activités qui ne font que partager le centre-ville ne sont donc pas dites associées, ni séparées deux activités qui ont chacune leurs agrégats.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>quadrat, co-location, association, bivariate, correlation, trades, segregation</source>
      <translation>quadrat, colocalisation, association, bivarié, corrélation, activités, commerces, ségrégation</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>The share of a cell that must lie in the study area for it to be used.</source>
      <translation>La part d’une maille qui doit se trouver dans la zone d’étude pour qu’elle soit utilisée.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratassociation/tool.py" />
      <source>A row for each pair: the correlation of their counts, its test and the best joint model.</source>
      <translation>Une ligne par paire : la corrélation de leurs effectifs, son test et le meilleur modèle conjoint.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Cells of {size} suit the models best: neighbours show no evidence of dependence, with a Geary's c of {c}, against 1 if the places lay {chance}.</source>
      <translation>Les mailles de {size} conviennent le mieux aux modèles : rien n’indique une dépendance entre voisines, avec un c de Geary de {c}, contre 1 si les lieux étaient placés {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>No size gives 20 cells whose counts differ, so none could be compared with places that lie {chance}.</source>
      <translation>Aucune taille ne donne 20 mailles dont les effectifs diffèrent : aucune n’a donc pu être comparée à des lieux placés {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>At none of the sizes tried are there enough cells that are independent of their neighbours: Geary's c runs from {lowest} to {highest}, against 1 if the places lay {chance}.</source>
      <translation>Aucune des tailles essayées ne donne assez de mailles indépendantes de leurs voisines : le c de Geary va de {lowest} à {highest}, contre 1 si les lieux étaient placés {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>The cells were counted, but without simulations they cannot be compared with places that lie {chance}.</source>
      <translation>Les mailles ont été dénombrées, mais sans simulations elles ne peuvent pas être comparées à des lieux situés {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>At none of the sizes tried are there enough cells that depend on their neighbours only as they would if the places lay {chance}: the adjusted Geary's c runs from {lowest} to {highest}.</source>
      <translation>À aucune des tailles essayées il n’y a assez de mailles qui ne dépendent de leurs voisines que comme si les lieux étaient situés {chance} : le c de Geary corrigé va de {lowest} à {highest}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>There is no evidence that cells of {size} depend on their neighbours otherwise than if the places lay {chance}: the adjusted Geary's c is {c}, against {expected} by chance.</source>
      <translation>Rien n’indique que les mailles de {size} dépendent de leurs voisines autrement que si les lieux étaient situés {chance} : le c de Geary corrigé vaut {c}, contre {expected} par hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>But the counts in single cells do differ from those that chance would give.</source>
      <translation>Mais les effectifs des mailles prises une à une diffèrent bien de ceux que donnerait le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Choosing a size by this scan is exploration, so later p-values at that size cannot be taken at face value. It also all but rules out the finding of apparent contagion, which needs neighbours that are alike.</source>
      <translation>Choisir une taille d’après ce balayage relève de l’exploration : les p-valeurs obtenues ensuite à cette taille ne peuvent pas être prises au pied de la lettre. Cela exclut aussi presque de conclure à une contagion apparente, qui suppose des mailles voisines semblables.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Without simulations, the scan goes by the classic p-values.</source>
      <translation>Sans simulations, le balayage se fonde sur les p-valeurs classiques.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Below the band, neighbouring cells are alike: the pattern is wider than a cell.</source>
      <translation>Sous la bande, les mailles voisines se ressemblent : la structure est plus large qu’une maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Above the band the counts are clustered at that size, and below it they are even.</source>
      <translation>Au-dessus de la bande, les effectifs sont agrégés à cette taille ; en dessous, ils sont réguliers.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Above the band the counts stray further from the expected ones than chance would make them.</source>
      <translation>Au-dessus de la bande, les effectifs s’écartent davantage des effectifs attendus que ne le voudrait le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>These sizes pass: {sizes}. The best is the one nearest to the usual size, {usual}. In very small cells there are so few places that dependence is hard to detect.</source>
      <translation>Ces tailles conviennent : {sizes}. La meilleure est la plus proche de la taille usuelle, {usual}. Dans de très petites mailles, les lieux sont si peu nombreux que la dépendance est difficile à détecter.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>No size gives 20 cells whose counts differ. Try smaller sizes.</source>
      <translation>Aucune taille ne donne 20 mailles dont les effectifs varient. Essayez des tailles plus petites.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>This is common. Ground that is uneven at every scale tried would give it, as in a town with a centre and outskirts, and so would wide clusters. The models can then describe the counts, but not identify a process. A smaller study area of more even ground may help.</source>
      <translation>C’est fréquent. Un milieu hétérogène à toutes les échelles essayées, comme une ville avec son centre et sa périphérie, donnerait ce résultat, tout comme de larges agrégats. Les modèles peuvent alors décrire les effectifs, mais pas identifier un processus. Une zone d’étude plus petite et plus homogène peut aider.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Poisson fits at every size: there is no evidence against a random pattern at these scales.</source>
      <translation>La loi de Poisson s’ajuste à toutes les tailles : rien ne contredit un semis aléatoire à ces échelles.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Poisson fits at no size, so the pattern is not random at any of these scales.</source>
      <translation>La loi de Poisson ne s’ajuste à aucune taille : le semis n’est donc aléatoire à aucune de ces échelles.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Poisson fits at {fitting}, but not at {others}. A random pattern must fit at all sizes, though among many one may fail by chance.</source>
      <translation>La loi de Poisson s’ajuste pour {fitting}, mais pas pour {others}. Un semis aléatoire doit s’y ajuster à toutes les tailles, même si, sur un grand nombre, l’une peut échouer par hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>At every size, the counts vary around the expected ones as chance would make them.</source>
      <translation>À chaque taille, les effectifs varient autour des effectifs attendus comme le voudrait le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>The counts vary around the expected ones otherwise than chance would make them at {sizes}. Among many sizes, one may do so by chance. Counts alone cannot tell attraction between places from uneven ground.</source>
      <translation>À {sizes}, les effectifs varient autour des effectifs attendus autrement que ne le voudrait le hasard. Parmi de nombreuses tailles, cela peut arriver par hasard pour l’une d’elles. Les effectifs seuls ne permettent pas de distinguer l’attraction entre les lieux d’un milieu inégal.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>One origin of the grid</source>
      <translation>Une origine de la grille</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Cell size</source>
      <translation>Taille de maille</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Each dot is one origin of the grid.</source>
      <translation>Chaque point correspond à une origine de la grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Poisson fits</source>
      <translation>Poisson s’ajuste</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Chance fits</source>
      <translation>Le hasard convient</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Passes</source>
      <translation>Convient</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Best model</source>
      <translation>Meilleur modèle</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Means over the origins, how many of them fit or pass, and the model that is most often best.</source>
      <translation>Moyennes sur les origines, nombre de celles où Poisson s’ajuste ou qui conviennent, et modèle le plus souvent le meilleur.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/report.py" />
      <source>Each size is tried at several origins along a cell's diagonal, with whole cells only. It passes if, at more than half of them, there are 20 cells and c does not differ significantly from 1. Poisson fits if, at more than half, the variance does not differ significantly from the mean.</source>
      <translation>Chaque taille est essayée avec plusieurs origines le long de la diagonale d’une maille, en ne gardant que les mailles entières. Elle convient si, pour plus de la moitié des origines, il y a 20 mailles et que c ne diffère pas significativement de 1. La loi de Poisson s’ajuste si, pour plus de la moitié, la variance ne diffère pas significativement de la moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Grid origins per size</source>
      <translation>Origines de grille par taille</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>The grid is moved this many times, so that the result does not hang on where its lines happen to fall.</source>
      <translation>La grille est déplacée ce nombre de fois, pour que le résultat ne dépende pas de l’endroit où tombent ses lignes.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Origin</source>
      <translation>Origine</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>From 0. Origin j of J lies j/J of a cell south and west of the study area's corner.</source>
      <translation>À partir de 0. L’origine j sur J se trouve à j/J de maille au sud et à l’ouest du coin de la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Best cell size</source>
      <translation>Meilleure taille de maille</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Of the sizes whose cells are independent, the nearest to the usual size. Often there is none.</source>
      <translation>Parmi les tailles dont les mailles sont indépendantes, la plus proche de la taille usuelle. Souvent, il n’y en a aucune.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Usual cell size</source>
      <translation>Taille de maille usuelle</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>The size at which a cell holds two places on average.</source>
      <translation>La taille à laquelle une maille contient deux lieux en moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Sizes that pass</source>
      <translation>Tailles qui conviennent</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>How many of the sizes give enough independent cells.</source>
      <translation>Le nombre de tailles qui donnent assez de mailles indépendantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Quadrat sizes</source>
      <translation>Tailles de quadrats</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>At what scale are the places clustered, and which cell size suits the models?</source>
      <translation>À quelle échelle les lieux sont-ils agrégés, et quelle taille de maille convient aux modèles ?</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>Repeats the quadrat analysis for many cell sizes and grid origins. The models need cells that are independent of their neighbours, so the scan looks for a size at which Geary's c does not differ from 1.</source>
      <translation>Répète la méthode des quadrats pour de nombreuses tailles de maille et origines de grille. Les modèles demandent des mailles indépendantes de leurs voisines : le balayage cherche donc une taille à laquelle le c de Geary ne diffère pas de 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/quadratsizes/tool.py" />
      <source>quadrat, scale, cell size, grid, modifiable areal unit, MAUP, Geary, variance</source>
      <translation>quadrat, échelle, taille de maille, grille, carroyage, unités spatiales modifiables, MAUP, Geary, variance</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>A model that spreads over more than 50,000 counts is not simulated, and has only a classic p-value.</source>
      <translation>Un modèle qui s’étend sur plus de 50 000 valeurs d’effectif n’est pas simulé, et n’a qu’une p-valeur classique.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Poisson</source>
      <translation>Poisson</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>binomial</source>
      <translation>binomial</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>negative binomial</source>
      <translation>binomial négatif</translation>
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
      <translation>binomial négatif de Dacey</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>moderate</source>
      <translation>moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>weak</source>
      <translation>faible</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>rejected</source>
      <translation>rejeté</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>“true”: within cells</source>
      <translation>« vraie » : au sein des mailles</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>“apparent”: across cells</source>
      <translation>« apparente » : sur plusieurs mailles</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>none</source>
      <translation>aucune</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The side of a cell.</source>
      <translation>Le côté d’une maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Mean count</source>
      <translation>Effectif moyen</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The average count in those cells.</source>
      <translation>L’effectif moyen de ces mailles.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Variance/mean</source>
      <translation>Variance/moyenne</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>0 if all cells hold the same count, about 1 if the places lie at random, more if they are clustered.</source>
      <translation>0 si toutes les mailles ont le même effectif, environ 1 si les lieux sont répartis au hasard, davantage s’ils sont agrégés.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Spread, adjusted</source>
      <translation>Dispersion corrigée</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>How far the counts stray from those that chance expects, over the same in random patterns: 1 if random.</source>
      <translation>L’écart des effectifs à ceux qu’attend le hasard, rapporté au même écart dans des semis aléatoires : 1 si le semis est aléatoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Geary's c, adjusted</source>
      <translation>c de Geary corrigé</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Where chance is not even: the c of the departures from the expected counts. The p-value of c is then its own.</source>
      <translation>Lorsque le hasard n’est pas uniforme : le c des écarts aux effectifs attendus. La p-valeur de c est alors la sienne.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Geary's c</source>
      <translation>c de Geary</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Below 1 if cells that share a side hold like counts, about 1 if they are independent.</source>
      <translation>Inférieur à 1 si les mailles qui ont un côté commun ont des effectifs semblables, proche de 1 si elles sont indépendantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>z of c</source>
      <translation>z de c</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>(1 − c) in standard deviations: positive if neighbours are alike.</source>
      <translation>(1 − c) en écarts types : positif si les mailles voisines se ressemblent.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>p-value of c</source>
      <translation>p-valeur de c</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>How often shuffling the counts among the cells gives so extreme a c, on either side.</source>
      <translation>La fréquence à laquelle une permutation des effectifs entre les mailles donne un c aussi extrême, dans un sens ou dans l’autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The model with the lowest AIC.</source>
      <translation>Le modèle dont l’AIC est le plus faible.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Variance</source>
      <translation>Variance</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>That of the counts, with divisor N − 1.</source>
      <translation>Celle des effectifs, avec N − 1 au dénominateur.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Contagion</source>
      <translation>Contagion</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>For clustered counts: apparent if neighbouring cells are alike, else true. These are the literature's names: counts alone cannot tell attraction between places from uneven ground.</source>
      <translation>Pour des effectifs agrégés : apparente si les mailles voisines se ressemblent, sinon vraie. Ce sont les termes de la littérature : les effectifs seuls ne permettent pas de distinguer l’attraction entre lieux de l’hétérogénéité du milieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Among the best</source>
      <translation>Parmi les meilleurs</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>1 for the model with the lowest AIC, and for those within 2 of it.</source>
      <translation>1 pour le modèle à l’AIC le plus faible, et pour ceux qui le dépassent d’au plus 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>m of poisson; n of binomial; k of negbin, neyman_a and polya; p of dacey; S of dacey_nb.</source>
      <translation>m de poisson ; n de binomial ; k de negbin, neyman_a et polya ; p de dacey ; S de dacey_nb.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>p of binomial; u of negbin; w of neyman_a; q of polya; γ of dacey; l of dacey_nb.</source>
      <translation>p de binomial ; u de negbin ; w de neyman_a ; q de polya ; γ de dacey ; l de dacey_nb.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>v of dacey_nb.</source>
      <translation>v de dacey_nb.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Log-likelihood</source>
      <translation>Log-vraisemblance</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>At its maximum, whichever the estimator.</source>
      <translation>À son maximum, quel que soit l’estimateur.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Akaike's criterion, which weighs fit against the number of parameters. Lower is better.</source>
      <translation>Le critère d’Akaike, qui met en balance l’ajustement et le nombre de paramètres. Plus il est faible, meilleur est le modèle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The misfit of the expected frequencies, over classes pooled until each expects a cell.</source>
      <translation>L’écart aux fréquences attendues, sur des classes regroupées jusqu’à ce qu’une maille soit attendue dans chacune.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Classes − parameters − 1.</source>
      <translation>Classes − paramètres − 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>How often counts drawn from the model itself fit it as badly. A small value rejects the model.</source>
      <translation>La fréquence à laquelle des effectifs tirés du modèle lui-même s’y ajustent aussi mal. Une valeur faible rejette le modèle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>Fit</source>
      <translation>Ajustement</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>By the p-value: good above 0.5, moderate from 0.2, weak from 0.05, else rejected.</source>
      <translation>D’après la p-valeur : bon au-dessus de 0,5, moyen à partir de 0,2, faible à partir de 0,05, sinon rejeté.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>NULL without a degree of freedom.</source>
      <translation>NULL s’il ne reste aucun degré de liberté.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>“ok”, or why the model does not apply.</source>
      <translation>« ok », ou la raison pour laquelle le modèle ne s’applique pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>The highest count in the row. Counts of 10,000 and more make rows span several; NULL means “or more”.</source>
      <translation>L’effectif le plus élevé de la ligne. Avec des effectifs de 10 000 et plus, les lignes en couvrent plusieurs ; NULL signifie « ou plus ».</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_columns.py" />
      <source>How many cells hold each count, and how many each model expects.</source>
      <translation>Le nombre de mailles pour chaque effectif, et le nombre attendu selon chaque modèle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Where chance is uneven or rounded, each count is compared with its own expectation, by Pearson's χ² per cell with no variance below a quarter of the mean. Geary's c is then tested on the residuals, and both against simulated patterns. Counts alone still cannot tell attraction between places from ground that is uneven in other ways.</source>
      <translation>Lorsque le hasard est inégal ou arrondi, chaque effectif est comparé à sa propre espérance, par le χ² de Pearson par maille, aucune variance n’étant inférieure au quart de la moyenne. Le c de Geary est alors testé sur les résidus, et tous deux contre des semis simulés. Les effectifs seuls ne permettent toujours pas de distinguer l’attraction entre les lieux d’un milieu inégal à d’autres égards.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>The ratio of the variance of the counts to their mean is compared with that of the same total spread at random over the same cells. Geary's c compares cells that share a side, and is tested by shuffling the counts among the cells. All results hold for one cell size only.</source>
      <translation>Le rapport de la variance des effectifs à leur moyenne est comparé à celui du même total réparti au hasard entre les mêmes mailles. Le c de Geary compare les mailles qui ont un côté commun ; il est testé en permutant les effectifs entre les mailles. Tous les résultats ne valent que pour une seule taille de maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Seven location processes are fitted to the frequencies of the counts, and ranked by AIC at their maximum likelihood. Each is tested by χ² over pooled classes, against tables that are drawn from the model and then fitted and pooled anew. The models assume equal, independent cells. One distribution can come from different processes, so a good fit makes a process plausible but does not prove it.</source>
      <translation>Sept processus de localisation sont ajustés aux fréquences des effectifs, et classés selon l’AIC à leur maximum de vraisemblance. Chacun est testé par un χ² sur des classes regroupées, par comparaison avec des tables tirées du modèle, puis ajustées et regroupées à nouveau. Les modèles supposent des mailles égales et indépendantes. Une même distribution peut résulter de processus différents : un bon ajustement rend donc un processus plausible, mais ne le prouve pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>The counts</source>
      <translation>Les effectifs</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>χ² per cell</source>
      <translation>χ² par maille</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Clustering gives more empty and more crowded cells than Poisson; even spacing gives fewer of both.</source>
      <translation>L’agrégation donne plus de mailles vides et plus de mailles très remplies que la loi de Poisson ; un espacement régulier donne moins des unes et des autres.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Left of the dashed line, neighbouring cells are alike: the pattern is wider than a cell.</source>
      <translation>À gauche de la ligne en tirets, les mailles voisines se ressemblent : la structure est plus large qu’une maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>How far each model's AIC is above the lowest. Up to 2 is about as good; over 10 is far worse.</source>
      <translation>L’écart entre l’AIC de chaque modèle et le plus faible. Jusqu’à 2, le modèle est à peu près aussi bon ; au-delà de 10, il est bien moins bon.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/count_report.py" />
      <source>Region or group</source>
      <translation>Région ou groupe</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The {cells} were counted, but without simulations there is no verdict.</source>
      <translation>Les {cells} ont été dénombrées, mais sans simulations il n’y a pas de verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>their variance is {ratio} times the mean, against {expected} if the places lay {chance}</source>
      <translation>leur variance vaut {ratio} fois la moyenne, contre {expected} si les lieux étaient placés {chance}</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>their variance around each cell's expected count is {ratio} times what it would be if the places lay {chance}</source>
      <translation>leur variance autour de l’effectif attendu de chaque maille vaut {ratio} fois ce qu’elle serait si les lieux étaient situés {chance}</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Without simulations there is no verdict on the counts in the {cells}: {effect}.</source>
      <translation>Sans simulations, il n’y a pas de verdict sur les effectifs des {cells} : {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts in the {cells} are more clustered than chance would give ({p}): {effect}; counts alone cannot tell attraction between places from uneven ground.</source>
      <translation>Les effectifs des {cells} sont plus agrégés que ne le voudrait le hasard ({p}) : {effect} ; les effectifs seuls ne permettent pas de distinguer l’attraction entre lieux de l’hétérogénéité du milieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts in the {cells} are more even than chance would give ({p}): {effect}.</source>
      <translation>Les effectifs des {cells} sont plus réguliers que ne le voudrait le hasard ({p}) : {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts in the {cells} show no evidence of a pattern within cells ({p}): {effect}; but neighbouring cells are alike (Geary's c = {c}), which points to a pattern wider than a cell.</source>
      <translation>Rien dans les effectifs des {cells} n’indique une structure au sein des mailles ({p}) : {effect} ; mais les mailles voisines se ressemblent (c de Geary = {c}), ce qui suggère une structure plus large qu’une maille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts in the {cells} show no evidence against a random pattern ({p}): {effect}.</source>
      <translation>Rien dans les effectifs des {cells} ne contredit un semis aléatoire ({p}) : {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The count models describe the counts as they are. What chance was told to follow may explain their form.</source>
      <translation>Les modèles de comptage décrivent les effectifs tels qu’ils sont. Ce que le hasard devait suivre peut en expliquer la forme.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The best model is “{model}”.</source>
      <translation>Le meilleur modèle est « {model} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>It stands for the following process, though others can give the same counts.</source>
      <translation>Il représente le processus suivant, mais d’autres peuvent donner les mêmes effectifs.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The counts cannot tell it from these, whose AIC is within 2 of it: {models}.</source>
      <translation>Les effectifs ne permettent pas de le distinguer des suivants, dont l’AIC est à moins de 2 du sien : {models}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Since the variance is within the range of chance, read this model with caution.</source>
      <translation>Comme la variance reste dans les limites du hasard, interprétez ce modèle avec prudence.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The model has no fit by moments, so these values are by maximum likelihood. Choose that to test its fit.</source>
      <translation>Le modèle ne peut pas être ajusté par les moments : ces valeurs sont donc celles du maximum de vraisemblance. Choisissez cet estimateur pour tester son ajustement.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The model fits the frequencies well.</source>
      <translation>Le modèle s’ajuste bien aux fréquences.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The model fits the frequencies moderately well.</source>
      <translation>Le modèle s’ajuste moyennement aux fréquences.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The model fits the frequencies only weakly.</source>
      <translation>Le modèle ne s’ajuste que faiblement aux fréquences.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>The fit test rejects even this model: do not rely on this reading.</source>
      <translation>Le test d’ajustement rejette même ce modèle : ne vous fiez pas à cette interprétation.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>There are too few classes to test the model's fit.</source>
      <translation>Il y a trop peu de classes pour tester l’ajustement du modèle.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Neighbouring cells are alike, which the literature calls apparent contagion. Districts that are more favourable than others would give this, and so would clusters wider than a cell. The models assume independent cells, so their fit is only a guide; “Quadrat sizes” shows other scales.</source>
      <translation>Les mailles voisines se ressemblent, ce que la littérature appelle contagion apparente. Des quartiers plus favorables que d’autres donneraient ce résultat, tout comme des agrégats plus larges qu’une maille. Les modèles supposent les mailles indépendantes : leur ajustement n’est donc qu’indicatif ; « Tailles de quadrats » montre d’autres échelles.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>There is no evidence that neighbouring cells are alike, which the literature calls true contagion. Places that attract each other within a cell would give this, but so would favourable spots that small, such as villages or shopping streets.</source>
      <translation>Rien n’indique que les mailles voisines se ressemblent ; la littérature parle alors de contagion vraie. Des lieux qui s’attirent au sein d’une maille donneraient ce résultat, mais aussi des sites favorables aussi petits, comme des villages ou des rues commerçantes.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Neighbouring cells are not independent, as the models assume, so their fit is only a guide.</source>
      <translation>Les mailles voisines ne sont pas indépendantes, contrairement à ce que supposent les modèles : leur ajustement n’est donc qu’indicatif.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Places settle without regard to each other, {mean} to a cell on average.</source>
      <translation>Les lieux s’implantent sans tenir compte les uns des autres, à raison de {mean} par maille en moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Places avoid their competitors: it is as if a cell had room for {sites}, and {share} of all sites were taken.</source>
      <translation>Les lieux évitent leurs concurrents : tout se passe comme si une maille pouvait en accueillir {sites}, et que {share} des emplacements étaient occupés.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Either places form clusters, mostly small and a few large, with {clusters} clusters to a cell and {size} places to a cluster on average. Or they settle independently on ground whose appeal varies from cell to cell, with a standard deviation of {spread} of its mean.</source>
      <translation>Soit les lieux forment des agrégats, petits pour la plupart et grands pour quelques-uns, avec en moyenne un nombre d’agrégats par maille de {clusters} et un nombre de lieux par agrégat de {size}. Soit ils s’implantent indépendamment dans un milieu dont l’attrait varie d’une maille à l’autre, avec un écart type égal à {spread} de sa moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Either places form clusters of similar size, with {clusters} clusters to a cell and {size} places to a cluster on average. Or attractions such as crossroads lie at random, and each draws such a cluster.</source>
      <translation>Soit les lieux forment des agrégats de taille voisine, avec en moyenne un nombre d’agrégats par maille de {clusters} et un nombre de lieux par agrégat de {size}. Soit des points d’attraction, comme des carrefours, sont répartis au hasard, et chacun attire un tel agrégat.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Places form clusters, {clusters} to a cell on average. Whatever its size, a cluster gains one more place with a chance of {chance}, which makes {size} places to a cluster.</source>
      <translation>Les lieux forment des agrégats, à raison de {clusters} par maille en moyenne. Quelle que soit sa taille, un agrégat gagne un lieu de plus avec une probabilité de {chance}, ce qui porte le nombre de lieux par agrégat à {size}.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Some places are spread evenly, one each in {share} of the cells, as if every neighbourhood needed its own. The rest, {rest} to a cell, lie at random.</source>
      <translation>Certains lieux sont répartis régulièrement, un par maille dans {share} des mailles, comme si chaque quartier avait besoin du sien. Les autres, à raison de {rest} par maille, sont répartis au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/meanings.py" />
      <source>Some places are spread evenly, one each in {share} of the cells, as if every neighbourhood needed its own. The rest, {rest} to a cell, gather on ground whose appeal varies, with a standard deviation of {spread} of its mean.</source>
      <translation>Certains lieux sont répartis régulièrement, un par maille dans {share} des mailles, comme si chaque quartier avait besoin du sien. Les autres, à raison de {rest} par maille, se regroupent dans un milieu dont l’attrait varie, avec un écart type égal à {spread} de sa moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/model_listing.py" />
      <source>Parameters</source>
      <translation>Paramètres</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/model_listing.py" />
      <source>df</source>
      <translation>ddl</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/model_listing.py" />
      <source>The lowest AIC is best, and * marks the models within 2 of it, which the counts cannot tell apart. A small p-value rejects a model. A χ² in brackets has no degree of freedom, and its fit gets no grade.</source>
      <translation>L’AIC le plus faible est le meilleur, et * signale les modèles qui le dépassent d’au plus 2, que les effectifs ne permettent pas de départager. Une petite p-valeur rejette un modèle. Un χ² entre parenthèses n’a aucun degré de liberté, et son ajustement n’est pas noté.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>The side of a square cell, in metres whatever the CRS. If not set: √(2 · area / places), at which a cell holds two places on average. Set it, and a study area, to compare groups on one grid.</source>
      <translation>Le côté d’une maille carrée, en mètres quel que soit le SCR. Par défaut : √(2 · superficie / lieux), taille à laquelle une maille contient deux lieux en moyenne. Indiquez-la, ainsi qu’une zone d’étude, pour comparer des groupes sur une même grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>Least cover of a cell</source>
      <translation>Couverture minimale d’une maille</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>The share of a cell that must lie in the study area for it to be used. Less than 1 keeps more places, but with cells under 95% covered only the Monte Carlo test is made.</source>
      <translation>La part d’une maille qui doit se trouver dans la zone d’étude pour qu’elle soit utilisée. Une valeur inférieure à 1 conserve plus de lieux, mais si des mailles sont couvertes à moins de 95 %, seul le test de Monte-Carlo est effectué.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>For half a cell, enter 0.5.</source>
      <translation>Pour une demi-maille, saisissez 0,5.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>How many events each place stands for, such as the workshops at one address. The test treats each event as having chosen its site independently; where chance is uneven or rounded, it moves whole places. If not set, each place counts once.</source>
      <translation>Le nombre d’événements que représente chaque lieu, par exemple les ateliers à une même adresse. Le test suppose que chaque événement a choisi son site indépendamment ; lorsque le hasard est inégal ou arrondi, il déplace des lieux entiers. Sinon, chaque lieu compte une fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>Category field</source>
      <translation>Champ de catégorie</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>The kind of each place, such as its trade. There may be up to 100 kinds.</source>
      <translation>Le type de chaque lieu, par exemple son activité. Il peut y avoir jusqu’à 100 types.</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>Estimator</source>
      <translation>Estimateur</translation>
    </message>
    <message>
      <location filename="../algorithms/quadrats/shared/parameters.py" />
      <source>How the models' parameters are found. Moments match the older literature; maximum likelihood is more precise and slower. The best model is the same with both.</source>
      <translation>La façon d’estimer les paramètres des modèles. Les moments correspondent à la littérature ancienne ; le maximum de vraisemblance est plus précis et plus lent. Le meilleur modèle est le même dans les deux cas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/arguments.py" />
      <source>“{setting}”: the layer “{layer}” cannot be opened.</source>
      <translation>« {setting} » : impossible d’ouvrir la couche « {layer} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/arguments.py" />
      <source>“{layer}” is not a raster file. Download its data, or export it as a GeoTIFF of raw data.</source>
      <translation>« {layer} » n'est pas un fichier raster. Téléchargez ses données, ou exportez-le en GeoTIFF de données brutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/arguments.py" />
      <source>Check the path, and save the table as CSV in UTF-8.</source>
      <translation>Vérifiez le chemin, et enregistrez la table au format CSV en UTF-8.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/base.py" />
      <source>Chance can follow only polygons or points, and “{layer}” has neither.</source>
      <translation>Le hasard ne peut suivre que des polygones ou des points, et « {layer} » n’a ni l’un ni l’autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/base.py" />
      <source>“{layer}” has no feature with a usable geometry.</source>
      <translation>« {layer} » n’a aucune entité dont la géométrie soit utilisable.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/base.py" />
      <source>Features of “{layer}” were skipped, having no valid geometry: {ids}.</source>
      <translation>Des entités de « {layer} » ont été ignorées, faute de géométrie valide : {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/base.py" />
      <source>Features of “{layer}” without a value in “{field}”, where chance puts no place: {count}.</source>
      <translation>Entités de « {layer} » sans valeur dans « {field} », où le hasard ne place aucun lieu : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/crs.py" />
      <source>a custom CRS</source>
      <translation>un SCR personnalisé</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/crs.py" />
      <source>{crs} has degrees on {planet}, but the tools can only measure degrees on the Earth. Run “Reproject layer” with an equal-area CRS of {planet}.</source>
      <translation>{crs} est en degrés sur {planet}, mais les outils ne savent mesurer en degrés que sur la Terre. Lancez « Reprojeter une couche » avec un SCR équivalent pour {planet}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/crs.py" />
      <source>QGIS cannot bring “{layer}” into the CRS of the places. Give both layers the same CRS.</source>
      <translation>QGIS ne peut pas convertir « {layer} » dans le SCR des lieux. Donnez le même SCR aux deux couches.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/encodings.py" />
      <source>“{file}” is not in UTF-8 and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation>Le fichier « {file} » n’est pas en UTF-8 et a été lu en {encoding}. Si des noms s’affichent mal, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/geometries.py" />
      <source>Feature {id} of “{layer}” has an invalid geometry. Run “Fix geometries” on the layer, or change “Invalid features filtering” in the Processing options.</source>
      <translation>L’entité {id} de « {layer} » a une géométrie invalide. Appliquez « Réparer les géométries » à la couche, ou modifiez « Filtrage des éléments invalides » dans les options de Traitement.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/geometries.py" />
      <source>Invalid polygons in “{layer}” were repaired for the analysis.</source>
      <translation>Les polygones invalides de « {layer} » ont été réparés pour l’analyse.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/geopackage.py" />
      <source>“{file}” cannot be read in full. Export the table to a new file.</source>
      <translation>« {file} » ne peut pas être lu en entier. Exportez la table vers un nouveau fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>the first row may be a header</source>
      <translation>la première ligne est peut-être un en-tête</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>“{file}” starts with a title. Its header is taken to be “{row}”.</source>
      <translation>« {file} » commence par un titre. La ligne retenue comme en-tête est « {row} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>The first row of “{file}” was taken as its header: “{row}”.</source>
      <translation>La première ligne de « {file} » a été prise pour son en-tête : « {row} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>The first row of “{file}” was read as data, but may be a header of years: “{row}”. Give the table a header whose names start with a letter, such as pop_2020.</source>
      <translation>La première ligne de « {file} » a été lue comme des données, mais c’est peut-être un en-tête d’années : « {row} ». Donnez à la table un en-tête dont les noms commencent par une lettre, comme pop_2020.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/headers.py" />
      <source>The row under the header of “{file}” was skipped as one of units: “{row}”.</source>
      <translation>La ligne sous l’en-tête de « {file} » a été ignorée comme ligne d’unités : « {row} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>features of several points count as one place each</source>
      <translation>les entités à plusieurs points comptent chacune pour un seul lieu</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>invalid geometry</source>
      <translation>géométrie invalide</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>“{layer}” has no geometry. Make it a layer with “Create points layer from table”.</source>
      <translation>« {layer} » n’a pas de géométrie. Faites-en une couche avec « Créer une couche de points à partir d’une table ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>Features that hold several points, and count as one place at their middle: {count}. If each point is a place, tick “{setting}” under the advanced parameters.</source>
      <translation>Entités qui contiennent plusieurs points et comptent pour un seul lieu, en leur milieu : {count}. Si chaque point est un lieu, cochez « {setting} » dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>Each point of a multipoint has the whole “{field}” of its feature. If that is their total, divide it by num_geometries($geometry) in the field calculator.</source>
      <translation>Chaque point d’un multipoint reçoit toute la valeur « {field} » de son entité. S’il s’agit de leur total, divisez-la par num_geometries($geometry) dans la calculatrice de champ.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>Several features of “{layer}” have the same id. To tell them apart in the results, set the ID field.</source>
      <translation>Plusieurs entités de « {layer} » ont le même identifiant. Pour les distinguer dans les résultats, choisissez le champ d’identifiant.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/input.py" />
      <source>The points have “{latitude}” for x and “{longitude}” for y. Add the table again with the two the other way round, or run “Swap X and Y coordinates”.</source>
      <translation>Les points ont « {latitude} » pour x et « {longitude} » pour y. Ajoutez de nouveau la table en inversant les deux, ou lancez « Intervertir les coordonnées X et Y ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/layer.py" />
      <source>“{layer}” has no field “{field}”. Choose one of: {fields}.</source>
      <translation>« {layer} » n’a pas de champ « {field} ». Choisissez parmi : {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>“{setting}” needs lines, and “{layer}” has none.</source>
      <translation>« {setting} » demande des lignes, et « {layer} » n’en a pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/lines.py" />
      <source>“{layer}” has over {limit} segments, which is the limit. Clip it to the area that routes can pass through, or filter out the smallest roads.</source>
      <translation>« {layer} » a plus de {limit} segments, ce qui est la limite. Découpez la couche selon la zone où peuvent passer les itinéraires, ou écartez les plus petites routes par un filtre.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/places.py" />
      <source>“{layer}” has {count} features; the limit is {limit}. Split it by region, or take a random sample.</source>
      <translation>« {layer} » compte {count} entités ; la limite est de {limit}. Divisez la couche par région, ou tirez-en un échantillon aléatoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>a code for missing values seems to count as people</source>
      <translation>un code de valeur manquante semble compter comme des habitants</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>Cells of “{layer}” with a negative value count as NoData: {count}.</source>
      <translation>Cellules de « {layer} » à valeur négative, comptées comme sans donnée : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>No centre has a usable position. Check the layer, its filter and its CRS.</source>
      <translation>Aucun centre n'a de position utilisable. Vérifiez la couche, son filtre et son SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>“{layer}” lies elsewhere. Check that the layers overlap and have the right CRS.</source>
      <translation>« {layer} » se trouve ailleurs. Vérifiez que les couches se recouvrent et ont le bon SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>{count} cells of “{layer}” would have to be read; the limit is {limit}. Give a smaller study area, or take a coarser raster.</source>
      <translation>Il faudrait lire {count} cellules de « {layer} » ; la limite est de {limit}. Indiquez une zone d'étude plus petite, ou prenez un raster plus grossier.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/raster.py" />
      <source>{count} cells of “{layer}” have the value {value}, and none has more. If it stands for NoData, enter it in the layer's properties, under Transparency, as an additional NoData value.</source>
      <translation>{count} cellules de « {layer} » ont la valeur {value}, et aucune n'a davantage. Si elle signifie l'absence de donnée, saisissez-la dans les propriétés de la couche, sous Transparence, comme valeur nulle supplémentaire.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasterfile.py" />
      <source>“{layer}” has no band {band}. Choose one from 1 to {count}.</source>
      <translation>« {layer} » n'a pas de bande {band}. Choisissez-en une de 1 à {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasterfile.py" />
      <source>“{layer}” is rotated, or has no position on the map. Georeference it, or run “Warp (reproject)” with the resampling method “Sum”.</source>
      <translation>« {layer} » est pivoté ou n'a pas de position sur la carte. Géoréférencez-le, ou lancez « Projection (warp) » avec la méthode de rééchantillonnage « Somme ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasterfile.py" />
      <source>“{layer}” cannot be read. The file may be damaged, or a tile of it missing: {reason}</source>
      <translation>« {layer} » est illisible. Le fichier est peut-être endommagé, ou une tuile manque : {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/rasterframes.py" />
      <source>The study area cannot be brought into the CRS of “{layer}”. Check both layers' CRS.</source>
      <translation>La zone d'étude ne peut pas être convertie dans le SCR de « {layer} ». Vérifiez le SCR des deux couches.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/regions.py" />
      <source>The study area “{layer}” has no valid polygon.</source>
      <translation>La zone d’étude « {layer} » n’a aucun polygone valide.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/regions.py" />
      <source>Features of the study area were skipped, having no valid polygon: {ids}.</source>
      <translation>Des entités de la zone d’étude ont été ignorées, faute de polygone valide : {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/regions.py" />
      <source>Gaps of less than {width} within the study area were closed.</source>
      <translation>Les interstices de moins de {width} dans la zone d’étude ont été comblés.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/regions.py" />
      <source>The polygons of the study area cannot be merged. Run “Dissolve” on them first.</source>
      <translation>Les polygones de la zone d’étude ne peuvent pas être fusionnés. Appliquez-leur d’abord l’outil « Regrouper ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>“{setting}” is needed. Give it a value.</source>
      <translation>Le paramètre « {setting} » est requis. Donnez-lui une valeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>a whole number</source>
      <translation>un nombre entier</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>a number</source>
      <translation>un nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>at most {limit}</source>
      <translation>inférieur ou égal à {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>more than {limit}</source>
      <translation>supérieur à {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>at least {limit}</source>
      <translation>supérieur ou égal à {limit}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/settings.py" />
      <source>“{setting}” must be {expected}, not {value}.</source>
      <translation>Le paramètre « {setting} » doit être {expected}, et non {value}.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/several.py" />
      <source>“{layer}” has no rows. Check its filter, or run that part again.</source>
      <translation>« {layer} » n’a aucune ligne. Vérifiez son filtre ou relancez cette partie.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/snapshot.py" />
      <source>“{layer}” has no CRS, so its coordinates count as metres.</source>
      <translation>« {layer} » n’a pas de SCR : ses coordonnées sont lues comme des mètres.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/snapshot.py" />
      <source>The CRS cannot be related to the Earth, so its coordinates are used as they are.</source>
      <translation>Le SCR ne peut pas être rattaché à la Terre : ses coordonnées sont donc utilisées telles quelles.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/snapshot.py" />
      <source>“{layer}” has no CRS, so it is taken to have that of the places.</source>
      <translation>« {layer} » n’a pas de SCR : celui des lieux lui est appliqué.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/sources.py" />
      <source>“{layer}” was changed while it was being read. Run the tool again.</source>
      <translation>« {layer} » a été modifiée pendant sa lecture. Relancez l’outil.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/sources.py" />
      <source>“{layer}” cannot be copied.</source>
      <translation>Impossible de copier « {layer} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>Line {line} of “{file}” cannot be read: {error}</source>
      <translation>Impossible de lire la ligne {line} de « {file} » : {error}</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>A row of “{file}” has more cells than the header: “{row}”. If the separator is also part of a value, such as a decimal comma, put that value in quotes.</source>
      <translation>Une ligne de « {file} » a plus de cellules que l’en-tête : « {row} ». Si le séparateur fait aussi partie d’une valeur, comme une virgule décimale, mettez cette valeur entre guillemets droits.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>The line “sep=” at the top of “{file}” was skipped.</source>
      <translation>La ligne « sep= » en tête de « {file} » a été ignorée.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>QGIS lists “sep=” in place of the columns of “{file}”. Delete its first line.</source>
      <translation>QGIS affiche « sep= » à la place des colonnes de « {file} ». Supprimez la première ligne du fichier.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/textfile.py" />
      <source>“{file}” has several columns called {names}. Rename them.</source>
      <translation>« {file} » contient plusieurs colonnes nommées {names}. Renommez-les.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/totals.py" />
      <source>The row “{row}” of “{file}” was skipped as one of totals.</source>
      <translation>La ligne « {row} » de « {file} » a été ignorée comme ligne de totaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/reading/totals.py" />
      <source>The row “{row}” of “{file}” is not the sum of those above it, and was read as data. If it is a total, delete it.</source>
      <translation>La ligne « {row} » de « {file} » n’est pas la somme des précédentes, et a été lue comme des données. S’il s’agit d’un total, supprimez-la.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>The shading shows where chance puts places.</source>
      <translation>La teinte montre où le hasard place les lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Grey dots are the possible sites.</source>
      <translation>Les points gris sont les sites possibles.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Grey dots are the places of all groups.</source>
      <translation>Les points gris sont les lieux de tous les groupes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>As many places, if they lay {chance}.</source>
      <translation>Autant de lieux, s’ils étaient situés {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>The places, and where chance could put them</source>
      <translation>Les lieux, et où le hasard pourrait les placer</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>One simulated pattern</source>
      <translation>Un semis simulé</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Possible sites</source>
      <translation>Sites possibles</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>All groups</source>
      <translation>Tous les groupes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Simulated places</source>
      <translation>Lieux simulés</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Surface</source>
      <translation>Surface</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Count per km²</source>
      <translation>Effectif par km²</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>In a random pattern, points are placed independently and uniformly in the study area.</source>
      <translation>Dans un semis aléatoire, les points sont placés de façon indépendante et uniforme dans la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>In a random pattern, points are placed independently on the connected roads, within any study area, and equally likely on every metre.</source>
      <translation>Dans un semis aléatoire, les points sont placés indépendamment sur les routes reliées, dans la zone d’étude s’il y en a une, avec la même probabilité sur chaque mètre.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>In a random pattern, points are placed independently: a zone or cell is picked in proportion to its count within the study area, or without counts to its area, and then a uniform point in it.</source>
      <translation>Dans un semis aléatoire, les points sont placés indépendamment : une zone ou une cellule est tirée proportionnellement à son effectif dans la zone d’étude ou, à défaut, à sa superficie, puis un point uniforme à l’intérieur.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>A random pattern is drawn from the possible sites in the study area without replacement, in proportion to any weights.</source>
      <translation>Un semis aléatoire est tiré sans remise parmi les sites possibles de la zone d’étude, proportionnellement à leurs poids éventuels.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>A random pattern is drawn without replacement from the positions of all places in the region, whatever their group (random labelling).</source>
      <translation>Un semis aléatoire est tiré sans remise parmi les positions de tous les lieux de la région, quel que soit leur groupe (étiquetage aléatoire).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>Where the places' positions are rounded, the simulated ones are rounded to the same grid.</source>
      <translation>Lorsque les positions des lieux sont arrondies, les positions simulées le sont sur la même grille.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/chance.py" />
      <source>The textbook's figures and classic p-values still assume exact and uniform positions.</source>
      <translation>Les valeurs des manuels et les p-valeurs classiques supposent toujours des positions exactes et uniformes.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>By chance</source>
      <translation>Au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>The further the line stands from the grey mass of simulated values, the less chance can explain it.</source>
      <translation>Plus le trait est éloigné de la masse grise des valeurs simulées, moins le hasard peut l’expliquer.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>Observed against chance</source>
      <translation>L’observation face au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/report/charts.py" />
      <source>Significant</source>
      <translation>Significatif</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>{done} of {all} groups were analysed.</source>
      <translation>Groupes analysés : {done} sur {all}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>{done} of {all} regions were analysed.</source>
      <translation>Régions analysées : {done} sur {all}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>{analysed}, {count} of them with doubts ({reasons}).</source>
      <translation>{analysed}, dont {count} avec des réserves ({reasons}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Verdicts: {counts}.</source>
      <translation>Verdicts : {counts}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>{figure}: from {low} to {high}.</source>
      <translation>{figure} : de {low} à {high}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>Rows used</source>
      <translation>Lignes utilisées</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>All regions and groups</source>
      <translation>Ensemble des régions et groupes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>One dot for each region or group.</source>
      <translation>Un point par région ou groupe.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>The lines are confidence intervals.</source>
      <translation>Les traits sont des intervalles de confiance.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>The dashed line marks the value to compare with.</source>
      <translation>La ligne en tirets marque la valeur de comparaison.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>No result</source>
      <translation>Pas de résultat</translation>
    </message>
    <message>
      <location filename="../algorithms/report/comparison.py" />
      <source>The regions</source>
      <translation>Les régions</translation>
    </message>
    <message>
      <location filename="../algorithms/report/contents.py" />
      <source>Places used</source>
      <translation>Lieux utilisés</translation>
    </message>
    <message>
      <location filename="../algorithms/report/contents.py" />
      <source>{area}, estimated from the convex hull</source>
      <translation>{area}, estimation d’après l’enveloppe convexe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/contents.py" />
      <source>Projection</source>
      <translation>Projection</translation>
    </message>
    <message>
      <location filename="../algorithms/report/curves.py" />
      <source>One line for each region or group.</source>
      <translation>Une ligne par région ou groupe.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/curves.py" />
      <source>The regions or groups with most places are named; the grey lines are the next largest.</source>
      <translation>Les régions ou groupes qui comptent le plus de lieux sont nommés ; les lignes grises sont les suivants par la taille.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>Significant: {found} of {tested}, where chance alone would give about {expected}. After allowing for the number of tests: {surviving}.</source>
      <translation>Résultats significatifs : {found} sur {tested}, alors que le hasard seul en donnerait environ {expected}. Compte tenu du nombre de tests : {surviving}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>No single one is certain, but independent tests would seldom give so many by chance ({p}).</source>
      <translation>Aucun n’est établi à lui seul, mais des tests indépendants en donneraient rarement autant par hasard ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>These findings survive the number of tests, with a q-value of at most {level}: {names}.</source>
      <translation>Ces résultats résistent à la correction pour le nombre de tests, avec une q-valeur d’au plus {level} : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>No finding survives the number of tests.</source>
      <translation>Aucun résultat ne résiste à la correction pour le nombre de tests.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>Each verdict is that of its own test. Those with more places can show smaller departures from chance.</source>
      <translation>Chaque verdict est celui de son propre test. Là où les lieux sont plus nombreux, de plus petits écarts au hasard peuvent être décelés.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/discoveries.py" />
      <source>Some p-values are as small as their simulations allow. With more simulations, more may survive.</source>
      <translation>Certaines p-valeurs sont aussi petites que leurs simulations le permettent. Avec davantage de simulations, d’autres résultats pourraient résister à la correction.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/figures.py" />
      <source>Some names have letters that the PNG files cannot show. Use the SVG files instead of: {files}.</source>
      <translation>Certains noms contiennent des lettres que les fichiers PNG ne peuvent pas afficher. Utilisez les fichiers SVG au lieu de : {files}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/maps.py" />
      <source>Convex hull</source>
      <translation>Enveloppe convexe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The analysis was made with “{tool}” of the QGIS plugin {plugin} {version}.</source>
      <translation>L’analyse a été réalisée avec « {tool} » de l’extension QGIS {plugin} {version}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>For the methods, see {sources}.</source>
      <translation>Pour les méthodes, voir {sources}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The q-values allow for the number of regions and groups (Benjamini and Hochberg 1995).</source>
      <translation>Les valeurs q tiennent compte du nombre de régions et de groupes (Benjamini et Hochberg 1995).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The study area was estimated from the convex hull of the places.</source>
      <translation>La zone d’étude a été estimée à partir de l’enveloppe convexe des lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The number of simulations was {count}, and the random seed {seed}.</source>
      <translation>Le nombre de simulations était de {count} et la graine aléatoire de {seed}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/methods.py" />
      <source>The significance level was {level}.</source>
      <translation>Le seuil de signification était de {level}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>en</source>
      <extracomment>The code of the language.</extracomment>
      <translation>fr</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>The figures</source>
      <translation>Les chiffres</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>What was used</source>
      <translation>Données utilisées</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Settings</source>
      <translation>Paramètres</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>For a paper: one click selects the paragraph with its references, to be copied.</source>
      <translation>Pour une publication : un clic sélectionne le paragraphe et ses références, prêts à être copiés.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Download</source>
      <translation>Télécharger</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>For PNG files and the numbers behind each chart, set the output “Figures for a paper”.</source>
      <translation>Pour obtenir des fichiers PNG et les données de chaque graphique, renseignez la sortie « Figures pour une publication ».</translation>
    </message>
    <message>
      <location filename="../algorithms/report/page.py" />
      <source>Full sections follow for the largest only. The summary layer has the figures of all.</source>
      <translation>Seuls les plus grands font l’objet d’une section complète ci-après. La couche de synthèse contient les chiffres de tous.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>Series</source>
      <translation>Série</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>Size</source>
      <translation>Taille</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>{axis}: from</source>
      <translation>{axis} : de</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>{axis}: to</source>
      <translation>{axis} : à</translation>
    </message>
    <message>
      <location filename="../algorithms/report/series.py" />
      <source>Reference line</source>
      <translation>Ligne de référence</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{chance}, within their convex hull</source>
      <translation>{chance}, dans leur enveloppe convexe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>{chance}, with positions rounded to {step}</source>
      <translation>{chance}, avec des positions arrondies à {step}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random among the places of all groups</source>
      <translation>au hasard parmi les lieux de tous les groupes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random on the sites of “{layer}”</source>
      <translation>au hasard sur les sites de « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>Each is compared with places that lie {chance}.</source>
      <translation>La comparaison se fait chaque fois avec des lieux situés {chance}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random in a study area guessed from their convex hull</source>
      <translation>au hasard dans une zone d’étude estimée d’après leur enveloppe convexe</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random anywhere in the study area</source>
      <translation>au hasard n’importe où dans la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random along the roads in the study area</source>
      <translation>au hasard le long des routes de la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random along all the roads</source>
      <translation>au hasard le long de toutes les routes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random among the {count} places of all groups</source>
      <translation>au hasard parmi les {count} lieux de tous les groupes</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random in proportion to the raster “{layer}”</source>
      <translation>au hasard, proportionnellement au raster « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random on the {count} sites of “{layer}”, weighted by “{field}”</source>
      <translation>au hasard sur les {count} sites de « {layer} », pondérés par « {field} »</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random on the {count} sites of “{layer}”</source>
      <translation>au hasard sur les {count} sites de « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random in proportion to “{field}” of “{layer}”</source>
      <translation>au hasard, proportionnellement à « {field} » de « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/report/wording.py" />
      <source>at random on the polygons of “{layer}”</source>
      <translation>au hasard sur les polygones de « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/__init__.py" />
      <source>Roads: how far, who is nearest?</source>
      <translation>Routes : quel trajet, quelle desserte ?</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Length of its roads</source>
      <translation>Longueur de ses routes</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Only with roads: the length of those from which this centre is the nearest.</source>
      <translation>Seulement avec des routes : la longueur de celles dont ce centre est le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Nearest demand</source>
      <translation>Demande la plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The demand for which this centre is the nearest.</source>
      <translation>La demande dont ce centre est le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Demand by Huff's shares</source>
      <translation>Demande selon les parts de Huff</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The demand that it gets if each place shares its own among all centres, by their attraction and distance.</source>
      <translation>La demande qu’il reçoit si chaque lieu partage la sienne entre tous les centres, selon leur attractivité et leur distance.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Nearest centre</source>
      <translation>Centre le plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The centre that is reached at the lowest cost; of several, the first in the layer.</source>
      <translation>Le centre atteint au moindre coût ; s’il y en a plusieurs, le premier de la couche.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Length</source>
      <translation>Longueur</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The length of the stretch.</source>
      <translation>La longueur du tronçon.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Cost to the centre</source>
      <translation>Coût jusqu’au centre</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>From the farthest spot of the stretch.</source>
      <translation>Depuis le point le plus éloigné du tronçon.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Place of demand</source>
      <translation>Lieu de demande</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Its feature id.</source>
      <translation>Son identifiant d’entité.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Demand</source>
      <translation>Demande</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Its amount of demand.</source>
      <translation>Le montant de sa demande.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>In metres or minutes.</source>
      <translation>En mètres ou en minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Huff's share of that centre</source>
      <translation>Part de Huff de ce centre</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The share of this place's demand that its nearest centre gets in Huff's model.</source>
      <translation>La part de la demande de ce lieu que reçoit son centre le plus proche dans le modèle de Huff.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Largest catchment</source>
      <translation>Plus grande aire d’attraction</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The centre that is the nearest for the most demand, or without demand for the most roads.</source>
      <translation>Le centre qui est le plus proche pour le plus de demande ou, sans demande, pour le plus de routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Share of the largest catchment</source>
      <translation>Part de la plus grande aire d’attraction</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Its share of that demand, or of those roads.</source>
      <translation>Sa part de cette demande, ou de ces routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Variation of the catchments</source>
      <translation>Variation des aires d’attraction</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The standard deviation of their sizes over the mean: 0 if all are equal, as in central place theory.</source>
      <translation>L’écart type de leurs tailles divisé par la moyenne : 0 si toutes sont égales, comme dans la théorie des lieux centraux.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Length of the roads</source>
      <translation>Longueur des routes</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The length of the roads that were divided.</source>
      <translation>La longueur des routes qui ont été réparties.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The demand that was divided.</source>
      <translation>La demande qui a été répartie.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Mean cost to the nearest centre</source>
      <translation>Coût moyen jusqu’au centre le plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Weighted by the demand.</source>
      <translation>Pondéré par la demande.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>Share that goes to the nearest centre</source>
      <translation>Part qui va au centre le plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/columns.py" />
      <source>The share of all demand that, in Huff's model, goes to its nearest centre.</source>
      <translation>La part de toute la demande qui, dans le modèle de Huff, va à son centre le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Towns, shops or schools that compete, as points or polygons in any CRS.</source>
      <translation>Villes, commerces ou écoles en concurrence, en points ou en polygones dans n’importe quel SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Polygons in any CRS. Only the centres, the roads and the demand inside them count; routes may leave them.</source>
      <translation>Des polygones dans n’importe quel SCR. Seuls comptent les centres, les routes et la demande qui s’y trouvent ; les itinéraires peuvent en sortir.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Attraction field</source>
      <translation>Champ d’attractivité</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>The size of each centre in Huff's model, such as its floor space or inhabitants. If not set, all are equal.</source>
      <translation>La taille de chaque centre dans le modèle de Huff, par exemple sa surface de vente ou sa population. Par défaut, tous sont égaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Homes, villages or zones whose people travel to the centres, as points or polygons in any CRS.</source>
      <translation>Logements, villages ou zones dont les habitants se rendent aux centres, en points ou en polygones dans n’importe quel SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Demand field</source>
      <translation>Champ de demande</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Such as inhabitants or purchasing power. If not set, each feature counts 1.</source>
      <translation>Par exemple les habitants ou le pouvoir d’achat. Par défaut, chaque entité compte pour 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>Distance decay</source>
      <translation>Frein de la distance</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/parameters.py" />
      <source>The power of the distance in Huff's model. With 2, a centre twice as far away draws a quarter as much.</source>
      <translation>L’exposant de la distance dans le modèle de Huff. Avec 2, un centre deux fois plus éloigné attire quatre fois moins.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Distances are straight lines.</source>
      <translation>Les distances sont à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>There is only one centre, {name}, so there is nothing to divide.</source>
      <translation>Il n’y a qu’un centre, {name} : il n’y a donc rien à répartir.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Largest catchment among the {count} centres: {names}, the nearest for {share} of the {length} of road.</source>
      <translation>Plus grande aire d’attraction parmi les {count} centres : {names}, le plus proche pour {share} des {length} de routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Largest catchment among the {count} centres: {names}, the nearest for {share} of the demand.</source>
      <translation>Plus grande aire d’attraction parmi les {count} centres : {names}, le plus proche pour {share} de la demande.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Largest share in Huff's model, with an assumed decay of {decay}: {names}, with {share}.</source>
      <translation>Plus grande part dans le modèle de Huff, avec un exposant supposé de {decay} : {names}, avec {share}.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Centres that are not in the layer draw nobody, so catchments at the edge of the area may be too large. Those that reach beyond the roads or the demand are cut short.</source>
      <translation>Les centres absents de la couche n’attirent personne : les aires en bordure de la zone peuvent donc être trop grandes. Celles qui dépassent les routes ou la demande sont tronquées.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>In Huff's model, all centres count as equally attractive.</source>
      <translation>Dans le modèle de Huff, tous les centres sont tenus pour également attractifs.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>The largest catchments</source>
      <translation>Les plus grandes aires d’attraction</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Each catchment has a colour. Among many, colours repeat.</source>
      <translation>Chaque aire d’attraction a sa couleur. Si elles sont nombreuses, les couleurs se répètent.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>The catchments</source>
      <translation>Les aires d’attraction</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>A centre gains in Huff's model if it is attractive, or lies near the demand of others.</source>
      <translation>Un centre gagne dans le modèle de Huff s’il est attractif, ou proche de la demande des autres.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Nearest demand against Huff's shares</source>
      <translation>Demande la plus proche et parts de Huff</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/report.py" />
      <source>Each spot of road and each place of demand belongs to the centre that it reaches at the lowest cost; in a tie, to the first in the layer. In Huff's model, a place's demand is shared among all centres in proportion to their attraction over a power of the cost. That power is assumed, not fitted: the shares are a model's, and no observed trips.</source>
      <translation>Chaque point des routes et chaque lieu de demande appartient au centre qu’il atteint au moindre coût ; en cas d’égalité, au premier de la couche. Dans le modèle de Huff, la demande d’un lieu est partagée entre tous les centres en proportion de leur attractivité divisée par une puissance du coût. Cet exposant est supposé, non ajusté : les parts sont celles d’un modèle, pas des déplacements observés.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Give roads, demand or both to divide among the centres. To divide land, use “Thiessen polygons”.</source>
      <translation>Indiquez des routes, une demande ou les deux, à répartir entre les centres. Pour répartir le territoire, utilisez « Polygones de Thiessen ».</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Centres and places of demand make {count} pairs; with roads the limit is {limit}. Sum the demand into zones or cells, or split the run by region.</source>
      <translation>Les centres et les lieux de demande forment {count} paires ; avec des routes, la limite est de {limit}. Regroupez la demande en zones ou en cellules, ou divisez le calcul par région.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>No connected road lies in the study area.</source>
      <translation>Aucune route reliée ne se trouve dans la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>All weights are zero.</source>
      <translation>Tous les poids sont nuls.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>“{layer}” has no demand here.</source>
      <translation>« {layer} » n’a pas de demande ici.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>demand outside the study area</source>
      <translation>demande hors de la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Demand goes only to the centres of its own region. Any outside all regions is left out.</source>
      <translation>La demande ne va qu’aux centres de sa propre région. Celle qui est hors de toute région est écartée.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>no value in “{field}” of “{layer}”</source>
      <translation>pas de valeur dans « {field} » de « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Catchments</source>
      <translation>Aires d’attraction</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Which roads and which customers belong to each centre?</source>
      <translation>Quelles routes et quels clients reviennent à chaque centre ?</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Gives every stretch of road to the centre that is nearest along the roads, as Thiessen polygons do for land. With a layer of demand, it adds up what is nearest to each centre.</source>
      <translation>Attribue chaque tronçon au centre le plus proche par la route, comme les polygones de Thiessen le font pour le territoire. Avec une couche de demande, additionne ce qui est le plus proche de chaque centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>People do not always go to the nearest centre, so Huff's model also shares each place's demand among all of them: more to the large and the near. Without roads, distances are straight lines.</source>
      <translation>On ne va pas toujours au centre le plus proche : le modèle de Huff partage donc aussi la demande de chaque lieu entre tous, davantage vers les grands et les proches. Sans routes, les distances sont à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>network, service area, market area, trade area, hinterland, Huff, gravity, Voronoi, Christaller, retail</source>
      <translation>réseau, zone de desserte, aire de marché, zone de chalandise, arrière-pays, Huff, gravitaire, Voronoï, Christaller, commerce</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Centres with their catchments</source>
      <translation>Centres avec leurs aires d’attraction</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>The input, with each centre's roads and demand.</source>
      <translation>La couche source, avec les routes et la demande de chaque centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Roads by nearest centre</source>
      <translation>Routes par centre le plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Only with roads: each stretch, cut where its nearest centre changes.</source>
      <translation>Seulement avec des routes : chaque tronçon, coupé là où son centre le plus proche change.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Demand by nearest centre</source>
      <translation>Demande par centre le plus proche</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/catchments/tool.py" />
      <source>Only with demand: a point for each of its places, with its nearest centre.</source>
      <translation>Seulement avec une demande : un point pour chacun de ses lieux, avec son centre le plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The id of the place where the way starts.</source>
      <translation>L’identifiant du lieu où commence le trajet.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Destination</source>
      <translation>Destination</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Cost</source>
      <translation>Coût</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Metres or minutes along the roads. NULL if there is no route.</source>
      <translation>Mètres ou minutes par la route. NULL s’il n’y a pas d’itinéraire.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Straight distance</source>
      <translation>Distance à vol d’oiseau</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The distance between the two as the crow flies.</source>
      <translation>La distance entre les deux en ligne droite.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The length of the shortest route over the straight distance, also where costs are minutes.</source>
      <translation>La longueur du plus court itinéraire divisée par la distance à vol d’oiseau, même si les coûts sont des minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The mean cost of the routes from this place.</source>
      <translation>Le coût moyen des itinéraires partant de ce lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The summed length of its shortest routes over that of the straight lines.</source>
      <translation>La longueur totale de ses plus courts itinéraires divisée par celle des lignes droites.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Routes</source>
      <translation>Itinéraires</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The pairs that have a route, each direction apart. A place and itself are no pair.</source>
      <translation>Les paires qui ont un itinéraire, chaque sens à part. Un lieu ne forme pas de paire avec lui-même.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Pairs without a route</source>
      <translation>Paires sans itinéraire</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Their cost is left empty.</source>
      <translation>Leur coût reste vide.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The mean cost of a route.</source>
      <translation>Le coût moyen d’un itinéraire.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>Mean straight distance</source>
      <translation>Distance moyenne à vol d’oiseau</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>For the same pairs.</source>
      <translation>Pour les mêmes paires.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/columns.py" />
      <source>The summed length of the shortest routes over that of the straight lines. A square grid gives about 1.27.</source>
      <translation>La longueur totale des plus courts itinéraires divisée par celle des lignes droites. Un damier donne environ 1,27.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>No pair of places has a route.</source>
      <translation>Aucune paire de lieux n’a d’itinéraire.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>A route takes on average {cost}, for {straight} in a straight line.</source>
      <translation>Un itinéraire dure en moyenne {cost}, pour {straight} à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>A route is on average {cost} long, against {straight} in a straight line.</source>
      <translation>Un itinéraire mesure en moyenne {cost}, contre {straight} à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>The shortest routes are {factor} times as long as the straight lines.</source>
      <translation>Les plus courts itinéraires font {factor} fois la longueur des lignes droites.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>The ways to the road are not counted.</source>
      <translation>Les trajets d’accès à la route ne sont pas comptés.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Pairs without a route: {count}.</source>
      <translation>Paires sans itinéraire : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>From dark places the routes are the most roundabout.</source>
      <translation>C’est depuis les lieux foncés que les détours sont les plus grands.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>No detour</source>
      <translation>Sans détour</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Shortest route</source>
      <translation>Plus court itinéraire</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Each dot is a pair; of many, a sample. Dots far above the line are parted by a barrier or by a gap.</source>
      <translation>Chaque point est une paire ; si elles sont nombreuses, un échantillon. Loin au-dessus de la ligne, un obstacle ou une lacune sépare les deux lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Routes against straight lines</source>
      <translation>Itinéraires et lignes droites</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>Way to the road</source>
      <translation>Accès à la route</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>The places with the greatest detours</source>
      <translation>Les lieux aux plus grands détours</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/report.py" />
      <source>The detour factor is the summed length of the shortest routes over the summed straight distances, so long routes weigh more than short ones. Roads beyond the edge of the layer are unknown, and would shorten some.</source>
      <translation>Le facteur de détour est la longueur totale des plus courts itinéraires divisée par la somme des distances à vol d’oiseau : les longs itinéraires pèsent donc plus que les courts. Les routes au-delà du bord de la couche sont inconnues, et en raccourciraient certains.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>A field that identifies each place in the table. If not set, the feature id is used.</source>
      <translation>Un champ qui identifie chaque lieu dans la table. Par défaut, l’identifiant de l’entité est utilisé.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Destinations</source>
      <translation>Destinations</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Other places to travel to, in any CRS and from every region. If not set, the routes run among the places.</source>
      <translation>D’autres lieux où se rendre, dans n’importe quel SCR et depuis chaque région. Par défaut, les itinéraires relient les lieux entre eux.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Destinations: ID field</source>
      <translation>Destinations : champ d’identifiant</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>If not set, a field of the same name as the ID field is used, or else the feature id.</source>
      <translation>Par défaut, un champ de même nom que le champ d’identifiant est utilisé, sinon l’identifiant de l’entité.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>The table would have {count} rows; the limit is {limit}. Take fewer places, or split them by region. The tools of the D-model take the roads themselves, and need no table.</source>
      <translation>La table aurait {count} lignes ; la limite est de {limit}. Prenez moins de lieux, ou divisez-les par région. Les outils du modèle D acceptent les routes elles-mêmes, et n’ont pas besoin de table.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>“{layer}” has no places that can be used.</source>
      <translation>« {layer} » n’a aucun lieu utilisable.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>These ids are empty or belong to several places, so the table cannot tell their rows apart: {ids}.</source>
      <translation>Ces identifiants sont vides ou communs à plusieurs lieux, si bien que la table ne peut distinguer leurs lignes : {ids}.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Costs along the roads</source>
      <translation>Coûts par la route</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>How far is it by road from each place to every other, and how great is the detour?</source>
      <translation>Quelle est la distance par la route de chaque lieu à chaque autre, et quel est le détour ?</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Writes a table of distances or travel times, which the tools of the D-model read as it is. Each pair also gets its detour factor: the length of the route over the straight distance.</source>
      <translation>Écrit une table de distances ou de temps de trajet, que les outils du modèle D lisent telle quelle. Chaque paire reçoit aussi son facteur de détour : la longueur de l’itinéraire divisée par la distance à vol d’oiseau.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>It also shows where the roads are broken: dead ends, gaps, and parts that are cut off. Routes may leave a region. Turn bans and timetables are not modelled.</source>
      <translation>L’outil montre aussi où le réseau est rompu : impasses, lacunes et parties isolées. Les itinéraires peuvent sortir d’une région. Les interdictions de tourner et les horaires ne sont pas modélisés.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>network, routing, shortest path, OD matrix, origin, destination, travel time, circuity, OpenStreetMap</source>
      <translation>réseau, itinéraire, plus court chemin, matrice OD, origine, destination, temps de trajet, détour, OpenStreetMap</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>A row for each origin and destination, also from a place to itself.</source>
      <translation>Une ligne par origine et destination, y compris d’un lieu à lui-même.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>Places with detours</source>
      <translation>Lieux avec leurs détours</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/roadcosts/tool.py" />
      <source>The input, with each place's mean cost, its detour factor and its way to the road.</source>
      <translation>La couche source, avec le coût moyen de chaque lieu, son facteur de détour et son accès à la route.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>near miss</source>
      <translation>raccord manqué</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>cut off</source>
      <translation>isolé</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>one-way trap</source>
      <translation>piège à sens unique</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>loose end</source>
      <translation>impasse</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Pieces of the network</source>
      <translation>Morceaux du réseau</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>How many separate pieces the roads fall into.</source>
      <translation>Le nombre de morceaux séparés que forment les routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Share of the roads used</source>
      <translation>Part des routes utilisées</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>The share of their length that is in the piece on which the routes run, and can be reached and left.</source>
      <translation>La part de leur longueur qui se trouve dans le morceau où passent les itinéraires, et que l’on peut atteindre et quitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Faults of the roads</source>
      <translation>Défauts du réseau routier</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Dead ends, gaps, and the roads that are not connected with the longest piece, to look at on the map.</source>
      <translation>Les impasses, les lacunes et les routes non reliées au plus long morceau, à examiner sur la carte.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>A near miss is a dead end within 2 m of another line. A one-way trap cannot be both reached and left.</source>
      <translation>Un raccord manqué est une impasse à 2 m au plus d’une autre ligne. Un piège à sens unique ne peut pas être à la fois atteint et quitté.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Gap</source>
      <translation>Écart</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>The width of a near miss.</source>
      <translation>La largeur d’un raccord manqué.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Dead ends of the roads: {ends}. Of these, {misses} stop within {distance} of another line; some may be gaps in the drawing. Roads that are not connected with the longest piece in both directions: {length}.</source>
      <translation>Impasses du réseau : {ends}. Parmi elles, {misses} s’arrêtent à {distance} au plus d’une autre ligne ; certaines peuvent être des lacunes du tracé. Routes non reliées dans les deux sens au plus long morceau : {length}.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/faults.py" />
      <source>Most dead ends are real. Ask for the layer “Faults of the roads” to look at each.</source>
      <translation>La plupart des impasses sont réelles. Demandez la couche « Défauts du réseau routier » pour examiner chacune.</translation>
    </message>
    <message>
      <location filename="../algorithms/roads/shared/others.py" />
      <source>no usable geometry in “{layer}”</source>
      <translation>pas de géométrie utilisable dans « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>no route to the other places</source>
      <translation>sans itinéraire vers les autres lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>places without a route were left out</source>
      <translation>des lieux sans itinéraire ont été écartés</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>places lie far from the roads</source>
      <translation>des lieux sont loin des routes</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>places lie on roads that are cut off</source>
      <translation>des lieux sont sur des routes isolées</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>places are tied to tunnels, bridges or motorways</source>
      <translation>des lieux sont rattachés à des tunnels, des ponts ou des autoroutes</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>many roads are not connected</source>
      <translation>beaucoup de routes ne sont pas reliées</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>“{layer}” cannot be brought into the CRS of the places. Check its CRS.</source>
      <translation>« {layer} » ne peut pas être transformé dans le SCR des lieux. Vérifiez son SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>“{layer}” has no road within {distance} of these places. Check that it covers them, and both layers' CRS.</source>
      <translation>« {layer} » n’a aucune route à moins de {distance} de ces lieux. Vérifiez que la couche les couvre, ainsi que le SCR des deux couches.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>No place is within {distance} of the connected roads. Check the layers, or raise “{setting}”.</source>
      <translation>Aucun lieu n’est à moins de {distance} des routes reliées. Vérifiez les couches, ou augmentez « {setting} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Separate pieces of “{layer}”: {count}. The routes run on {length} of connected roads, {share} of all.</source>
      <translation>Morceaux séparés de « {layer} » : {count}. Les itinéraires empruntent {length} de routes reliées, soit {share} du total.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Only {share} of the roads around the places can be used, as the rest are not connected to them in both directions. If they should be, set “{gaps}” or “{crossings}”. The tool “Costs along the roads” maps the faults.</source>
      <translation>Seulement {share} des routes autour des lieux sont utilisables, car les autres ne leur sont pas reliées dans les deux sens. Si elles devraient l’être, renseignez « {gaps} » ou « {crossings} ». L’outil « Coûts par la route » cartographie les défauts.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Over {distance} from the connected roads, and so without costs: {names}.</source>
      <translation>À plus de {distance} des routes reliées, et donc sans coûts : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>On roads that are cut off from the rest: {names}. They were tied to the connected roads by a straight line of up to {distance}. Add the missing road or ferry, or set “{setting}” to leave them out.</source>
      <translation>Sur des routes isolées du reste : {names}. Ces lieux ont été rattachés aux routes reliées par une ligne droite allant jusqu’à {distance}. Ajoutez la route ou le bac qui manque, ou renseignez « {setting} » pour les écarter.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Far from any road, by up to {distance}: {names}. Check that the roads cover them, or set “{setting}” to leave them out.</source>
      <translation>Loin de toute route, jusqu’à {distance} : {names}. Vérifiez que les routes les couvrent, ou renseignez « {setting} » pour les écarter.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Tied to a tunnel, a bridge or a motorway, a long way round from the nearest street: {names}. If they are entered from that street, tick “{setting}”.</source>
      <translation>Rattachés à un tunnel, un pont ou une autoroute, avec un long détour jusqu’à la rue la plus proche : {names}. Si l’on y entre par cette rue, cochez « {setting} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>{names} in “{layer}”</source>
      <translation>{names} dans « {layer} »</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/access.py" />
      <source>Only with roads: the straight distance from the place to the spot where its routes begin.</source>
      <translation>Seulement avec des routes : la distance en ligne droite du lieu au point où commencent ses itinéraires.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/display.py" />
      <source>Distances are travel times along the roads.</source>
      <translation>Les distances sont des temps de trajet par la route.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/display.py" />
      <source>Distances are measured along the roads.</source>
      <translation>Les distances sont mesurées par la route.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/display.py" />
      <source>Roads</source>
      <translation>Routes</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: measure</source>
      <translation>Routes : mesure</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Metres follow the shortest route, and minutes the fastest.</source>
      <translation>Les mètres suivent l’itinéraire le plus court, et les minutes le plus rapide.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Metres</source>
      <translation>Mètres</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Minutes</source>
      <translation>Minutes</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: speed field</source>
      <translation>Routes : champ de vitesse</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>For minutes: km/h as numbers, or OpenStreetMap's maxspeed with texts such as “30 mph”.</source>
      <translation>Pour les minutes : des km/h en nombres, ou le maxspeed d’OpenStreetMap avec des textes comme « 30 mph ».</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: default speed (km/h)</source>
      <translation>Routes : vitesse par défaut (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>For minutes: the speed on every road that has none of its own. For walking, enter 5.</source>
      <translation>Pour les minutes : la vitesse sur toute route qui n’a pas la sienne. Pour la marche, saisissez 5.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: direction field</source>
      <translation>Routes : champ de sens</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Marks one-way streets, as OpenStreetMap's oneway does: yes, 1 or F as drawn; −1 or T against that. If not set, every road is open both ways, as for walking.</source>
      <translation>Indique les sens uniques, comme oneway dans OpenStreetMap : yes, 1 ou F dans le sens du tracé ; −1 ou T en sens inverse. Par défaut, toute route est à double sens, comme à pied.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: close gaps up to (m)</source>
      <translation>Routes : combler les lacunes jusqu’à (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>A dead end at most this far from another line is joined to it. Otherwise lines join only at shared vertices.</source>
      <translation>Une impasse à cette distance au plus d’une autre ligne lui est raccordée. Sinon, les lignes ne se rejoignent qu’à leurs sommets communs.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: join lines wherever they cross</source>
      <translation>Routes : raccorder les lignes partout où elles se croisent</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>For lines drawn without vertices at their junctions. Routes can then also jump off bridges and into tunnels.</source>
      <translation>Pour des lignes tracées sans sommets à leurs carrefours. Les itinéraires peuvent alors aussi sauter des ponts et dans les tunnels.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: tie no place to a tunnel, bridge or motorway</source>
      <translation>Routes : ne rattacher aucun lieu à un tunnel, un pont ou une autoroute</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Routes still use them. They are known by OpenStreetMap's fields tunnel, bridge, and highway or fclass.</source>
      <translation>Les itinéraires les empruntent toujours. On les reconnaît aux champs tunnel, bridge et highway ou fclass d’OpenStreetMap.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: count the way to the road</source>
      <translation>Routes : compter l’accès à la route</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Adds the straight leg between each place and its nearest road, at both ends of a route.</source>
      <translation>Ajoute, aux deux bouts d’un itinéraire, la ligne droite entre le lieu et sa route la plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: speed on the way to the road (km/h)</source>
      <translation>Routes : vitesse d’accès à la route (km/h)</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>For minutes. If not set, the default speed.</source>
      <translation>Pour les minutes. Sinon, la vitesse par défaut.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>Roads: longest way to the road (m)</source>
      <translation>Routes : accès le plus long à la route (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/parameters.py" />
      <source>A place that is farther from the connected roads, as on an island, gets no costs. If not set, all take part.</source>
      <translation>Un lieu plus éloigné des routes reliées, par exemple sur une île, ne reçoit pas de coûts. Par défaut, tous participent.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>routes may follow streams, rails or fences</source>
      <translation>des itinéraires peuvent suivre des cours d’eau, des rails ou des clôtures</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Features of “{layer}” whose line is missing, or was passed over where its coordinates are impossible: {count}.</source>
      <translation>Entités de « {layer} » dont la ligne manque, ou a été ignorée là où ses coordonnées sont impossibles : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>“{layer}” is too large for a flat map: lengths are distorted by up to {error}. Clip it to the area that routes can pass through.</source>
      <translation>« {layer} » est trop étendu pour une carte plane : les longueurs sont déformées jusqu’à {error}. Découpez la couche selon la zone où peuvent passer les itinéraires.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Every road counts as open both ways.</source>
      <translation>Toute route est tenue pour ouverte dans les deux sens.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Lines that are one-way: {count}.</source>
      <translation>Lignes à sens unique : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Values of “{field}” that name no direction, and count as both ways: {values}.</source>
      <translation>Valeurs de « {field} » qui n’indiquent aucun sens, et comptent comme double sens : {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>{share} of the length of “{layer}” is waterways, railways, barriers or the like, and counts as road. To leave them out, filter the layer by {expression}.</source>
      <translation>{share} de la longueur de « {layer} » consiste en cours d’eau, voies ferrées, barrières ou objets semblables, et compte comme route. Pour les écarter, filtrez la couche par {expression}.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>The default speed of {speed} km/h holds on {share} of the length of the roads.</source>
      <translation>La vitesse par défaut de {speed} km/h vaut sur {share} de la longueur des routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>{share} of the length of “{layer}” is footways, steps or cycleways, travelled at a car's speed. For driving, filter them out. For walking, set the default speed to 5 and no speed field.</source>
      <translation>{share} de la longueur de « {layer} » consiste en chemins piétons, escaliers ou pistes cyclables, parcourus à la vitesse d’une voiture. Pour la voiture, écartez-les par un filtre. Pour la marche, mettez la vitesse par défaut à 5, sans champ de vitesse.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>Lines in any CRS, such as from OpenStreetMap, along which distances are measured instead of straight. They join wherever they share a vertex. The advanced parameters have speeds and one-way streets.</source>
      <translation>Des lignes dans n’importe quel SCR, par exemple d’OpenStreetMap, le long desquelles les distances sont mesurées plutôt qu’à vol d’oiseau. Elles se rejoignent à chaque sommet commun. Les vitesses et les sens uniques sont dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>The roads join at the vertices that they share. Each place is tied by a straight leg to the nearest spot of the connected roads, and routes are found by Dijkstra's algorithm. Turn bans, waiting at junctions, congestion and timetables are not modelled.</source>
      <translation>Les routes se rejoignent à leurs sommets communs. Chaque lieu est rattaché en ligne droite au point le plus proche des routes reliées, et les itinéraires sont trouvés par l’algorithme de Dijkstra. Les interdictions de tourner, l’attente aux carrefours, les encombrements et les horaires ne sont pas modélisés.</translation>
    </message>
    <message>
      <location filename="../algorithms/routing/roads.py" />
      <source>“{setting}” has no effect unless “{other}” is minutes.</source>
      <translation>« {setting} » n’a d’effet que si « {other} » est en minutes.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>No region or group could be analysed. {unit}: {reason}</source>
      <translation>Aucune région ni aucun groupe n’a pu être analysé. {unit} : {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>Places at exactly the same position as another: {count}.</source>
      <translation>Lieux situés exactement à la même position qu’un autre : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>There are no places to analyse. Check the layer, its filter and “Selected features only”.</source>
      <translation>Il n’y a aucun lieu à analyser. Vérifiez la couche, son filtre et « Entité(s) sélectionnée(s) uniquement ».</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>There are no places to analyse.</source>
      <translation>Il n’y a aucun lieu à analyser.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/analysing.py" />
      <source>With so few simulations no simulated p-value can reach the significance level, whatever the data. Use at least {count}.</source>
      <translation>Avec si peu de simulations, aucune p-valeur simulée ne peut atteindre le seuil de signification, quelles que soient les données. Utilisez-en au moins {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/base.py" />
      <source>This feature has no result, and the next one follows. {reason}</source>
      <translation>Cette entité n’a pas de résultat ; le traitement passe à la suivante. {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/running/base.py" />
      <source>There is not enough memory. Split the input into regions, or ask for fewer outputs.</source>
      <translation>La mémoire est insuffisante. Divisez la couche source en régions, ou demandez moins de sorties.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/base.py" />
      <source>The plugin met an unexpected error: {error}. Please report it at {tracker}, with the details from the Log Messages panel.</source>
      <translation>L’extension a rencontré une erreur inattendue : {error}. Merci de la signaler sur {tracker}, avec les détails du panneau « Journal des messages ».</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Summary</source>
      <translation>Synthèse</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>One row for each region and group, with the region's polygon if there is a study area.</source>
      <translation>Une ligne par région et par groupe, avec le polygone de la région s’il y a une zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>HTML files (*.html)</source>
      <translation>Fichiers HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Figures for a paper</source>
      <translation>Figures pour une publication</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>A folder for each chart and map of the report as SVG, PNG (300 dpi) and CSV.</source>
      <translation>Un dossier pour chaque graphique et chaque carte du rapport en SVG, PNG (300 ppp) et CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>{algorithm}: report</source>
      <translation>{algorithm} : rapport</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Finding</source>
      <translation>Conclusion</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Regions and groups</source>
      <translation>Régions et groupes</translation>
    </message>
    <message>
      <location filename="../algorithms/running/definitions.py" />
      <source>Regions and groups without a result</source>
      <translation>Régions et groupes sans résultat</translation>
    </message>
    <message>
      <location filename="../algorithms/running/log.py" />
      <source>There is more than the log can hold: see the summary and the report.</source>
      <translation>Le journal ne peut pas tout contenir : consultez la synthèse et le rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/model.py" />
      <source>regular and clustered, by distance</source>
      <translation>régulier et agrégé, selon la distance</translation>
    </message>
    <message>
      <location filename="../algorithms/running/publishing.py" />
      <source>The report has no charts.</source>
      <translation>Le rapport ne contient pas de graphiques.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/publishing.py" />
      <source>{algorithm}: summary</source>
      <translation>{algorithm} : synthèse</translation>
    </message>
    <message>
      <location filename="../algorithms/running/publishing.py" />
      <source>Only the {count} largest regions or groups have figures of their own. For another, select it and run again.</source>
      <translation>Seuls les {count} plus grands groupes ou régions ont leurs propres figures. Pour un autre, sélectionnez-le et relancez.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/request.py" />
      <source>The run was cancelled.</source>
      <translation>L’exécution a été annulée.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Iowa: towns, counties and the state</source>
      <translation>Iowa : villes, comtés et État</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Boston and Syracuse: census tracts and centres</source>
      <translation>Boston et Syracuse : secteurs de recensement et centres</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Helsinki: businesses</source>
      <translation>Helsinki : commerces et entreprises</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Tables: triangles in Iowa, quadrats in Ahlen</source>
      <translation>Tables : triangles de l’Iowa, quadrats d’Ahlen</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Load sample data</source>
      <translation>Charger des données d’exemple</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Which data can I try the toolbox on?</source>
      <translation>Sur quelles données puis-je essayer la boîte à outils ?</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Loads a temporary copy of real data: the towns of Iowa for the point patterns and centrality, Boston and Syracuse for the density gradient, and Helsinki for quadrats and roads.</source>
      <translation>Charge une copie temporaire de données réelles : les villes de l’Iowa pour les semis de points et la centralité, Boston et Syracuse pour le gradient de densité, et Helsinki pour les quadrats et les routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Sources: GeoNames (CC BY 4.0); U.S. Census Bureau; © OpenStreetMap contributors (ODbL 1.0).</source>
      <translation>Sources : GeoNames (CC BY 4.0) ; U.S. Census Bureau ; © les contributeurs d’OpenStreetMap (ODbL 1.0).</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>example, tutorial, demo, Iowa, Helsinki, Boston</source>
      <translation>exemple, tutoriel, démonstration, Iowa, Helsinki, Boston</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>All samples</source>
      <translation>Tous les exemples</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>Sample</source>
      <translation>Exemple</translation>
    </message>
    <message>
      <location filename="../algorithms/running/sampledata.py" />
      <source>The samples lie far apart, so the map is clearer with one at a time.</source>
      <translation>Les exemples sont très éloignés les uns des autres : la carte est plus lisible avec un seul à la fois.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/__init__.py" />
      <source>Clusters: at what distance, where?</source>
      <translation>Agrégats : à quelle distance, où ?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>1 for the likeliest cluster.</source>
      <translation>1 pour l’agrégat le plus probable.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>The place in the middle.</source>
      <translation>Le lieu situé au milieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Radius</source>
      <translation>Rayon</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>From the centre to the furthest place in the circle.</source>
      <translation>Du centre au lieu le plus éloigné dans le cercle.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Those in the circle.</source>
      <translation>Ceux du cercle.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Cases</source>
      <translation>Cas</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Expected cases</source>
      <translation>Cas attendus</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>The circle's part of all cases, if the risk were the same everywhere.</source>
      <translation>La part des cas qui reviendrait au cercle si le risque était partout le même.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Relative risk</source>
      <translation>Risque relatif</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>The rate in the circle over that outside, if any case lies there. The search inflates it.</source>
      <translation>Le taux dans le cercle divisé par le taux au-dehors, s’il s’y trouve un cas. La recherche le surestime.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>Score</source>
      <translation>Score</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>The logarithm of the likelihood ratio, by which circles are ranked.</source>
      <translation>Le logarithme du rapport de vraisemblance, selon lequel les cercles sont classés.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>How often chance gives so high a score in any circle at all. So it allows for the search.</source>
      <translation>La fréquence à laquelle le hasard donne un score aussi élevé dans un cercle quelconque. La recherche est donc prise en compte.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>p-value with scatter</source>
      <translation>p-valeur avec dispersion</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>For counts: the same, if every place also had a risk of its own, as unlike as those of neighbours are.</source>
      <translation>Pour des effectifs : de même, si chaque lieu avait en outre son propre risque, aussi variable qu’entre voisins.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/circles.py" />
      <source>cluster</source>
      <translation>agrégat</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>For cases among places: the field that tells them from the others. Also give the value of the cases.</source>
      <translation>Pour des cas parmi des lieux : le champ qui les distingue des autres. Indiquez aussi la valeur des cas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>Value of the cases</source>
      <translation>Valeur des cas</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>Places with this category are cases, and all others are controls.</source>
      <translation>Les lieux de cette catégorie sont les cas, tous les autres les témoins.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>For counts against a population: the number of cases in each place. Also give the population field.</source>
      <translation>Pour des effectifs rapportés à une population : le nombre de cas de chaque lieu. Indiquez aussi le champ de population.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>Those at risk in each place. To allow for age or the like, give the expected number of cases instead.</source>
      <translation>La population exposée de chaque lieu. Pour tenir compte de l’âge, par exemple, indiquez plutôt le nombre de cas attendus.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/parameters.py" />
      <source>For a tenth, enter 0.1.</source>
      <translation>Pour un dixième, saisissez 0,1.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Without simulations there is no verdict. The likeliest cluster of “{name}” lies {where}: {excess}.</source>
      <translation>Sans simulations, il n’y a pas de verdict. L’agrégat le plus probable de « {name} » se trouve {where} : {excess}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>{p}, allowing for the search</source>
      <translation>{p}, compte tenu de la recherche</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>if the cases were mixed at random over the {count} places</source>
      <translation>si les cas étaient mêlés au hasard parmi les {count} lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>if the cases fell at random in proportion to “{field}”</source>
      <translation>si les cas survenaient au hasard en proportion de « {field} »</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>There is no evidence that “{name}” is commoner in any circle than {chance} ({p}); the likeliest lies {where}: {excess}.</source>
      <translation>Rien ne montre que « {name} » soit plus fréquent dans un cercle quelconque que {chance} ({p}) ; le plus probable se trouve {where} : {excess}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>“{name}” is commoner {where} than {chance}: {excess} ({p}).</source>
      <translation>« {name} » est plus fréquent {where} que {chance} : {excess} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>at {centre}</source>
      <translation>à {centre}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>within {radius} of {centre}</source>
      <translation>dans un rayon de {radius} autour de {centre}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>it holds all cases, {cases} against {expected} expected</source>
      <translation>tous les cas s’y trouvent, {cases} contre {expected} attendus</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>the cases number {cases} against {expected} expected, a relative risk of {risk}</source>
      <translation>le nombre de cas est de {cases} contre {expected} attendus, soit un risque relatif de {risk}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Further clusters: {count}, of which the scatter between neighbours could explain {doubtful}.</source>
      <translation>Autres agrégats : {count} ; la dispersion entre voisins pourrait en expliquer {doubtful}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Further clusters: {count}.</source>
      <translation>Autres agrégats : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>A circle shows roughly where a cluster is. It may take in places of ordinary risk, and since it is the most striking of very many, its relative risk tends to be too high.</source>
      <translation>Un cercle montre à peu près où se trouve un agrégat. Il peut englober des lieux au risque ordinaire et, comme il est le plus frappant parmi un très grand nombre, son risque relatif tend à être trop élevé.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Small differences in risk from place to place can add up to a cluster, even where the cases are too few to measure them. Be wary of a p-value near the significance level.</source>
      <translation>De petits écarts de risque d’un lieu à l’autre peuvent former un agrégat, même si les cas sont trop rares pour les mesurer. Méfiez-vous d’une p-valeur proche du seuil de signification.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The likeliest cluster holds {share} of the population, which is near the limit. It may be part of a broad trend, or merely what lies beside an area of low rates.</source>
      <translation>L’agrégat le plus probable contient {share} de la population, ce qui est proche de la limite. Il peut faire partie d’une tendance générale, ou n’être que ce qui borde un secteur aux taux faibles.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The likeliest cluster is a single position. Check that it is no address given to unlocated cases.</source>
      <translation>L’agrégat le plus probable est une position unique. Vérifiez qu’il ne s’agit pas d’une adresse attribuée aux cas non localisés.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Highest score of any circle</source>
      <translation>Score le plus élevé des cercles</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The likeliest circle</source>
      <translation>Le cercle le plus probable</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Likeliest circle</source>
      <translation>Cercle le plus vraisemblable</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The significant circles, numbered by rank.</source>
      <translation>Les cercles significatifs, numérotés par rang.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The dashed circle is the likeliest, but no finding.</source>
      <translation>Le cercle en tirets est le plus probable, mais il n’est pas significatif.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Cases over expected</source>
      <translation>Cas / cas attendus</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>Circles are centred on every place, and grown up to the largest share of the population. Each with more cases than expected is scored by its likelihood ratio: Bernoulli's for cases among places, Poisson's for counts. The p-value is the share of simulations, counting the data as one, whose highest score is at least as high. Further clusters share no place with a better one, and face the same simulations.</source>
      <translation>Des cercles centrés sur chaque lieu grandissent jusqu’à la part maximale de la population. Chaque cercle qui compte plus de cas qu’attendu est noté par son rapport de vraisemblance : celui de Bernoulli pour des cas parmi des lieux, celui de Poisson pour des effectifs. La p-valeur est la proportion des simulations, les données comptant pour une, dont le meilleur score est au moins aussi élevé. Les agrégats suivants ne partagent aucun lieu avec un meilleur et sont confrontés aux mêmes simulations.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/report.py" />
      <source>The test assumes that cases arise independently. For counts, a second one gives each place a lognormal risk of its own, with the spread that is estimated from the differences among nearest neighbours.</source>
      <translation>Le test suppose que les cas surviennent indépendamment. Pour des effectifs, un second test donne à chaque lieu son propre risque log-normal, dont la dispersion est estimée d’après les écarts entre proches voisins.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>neighbouring places differ enough to explain the cluster</source>
      <translation>les lieux voisins diffèrent assez pour expliquer l’agrégat</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Give either a category field and the value of the cases, or a count field and a population field.</source>
      <translation>Indiquez soit un champ de catégorie et la valeur des cas, soit un champ d’effectif et un champ de population.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>No place has “{value}” in “{field}”. Its values are: {values}.</source>
      <translation>Aucun lieu n’a « {value} » dans « {field} ». Ses valeurs sont : {values}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Even between neighbours the risk varies by about {scatter}, beyond what chance does to the counts. Such scatter alone often gives a circle as striking ({p}). Its rate is high, but that is no evidence of a cause that its places share. “Hot spots” asks whether high rates lie together.</source>
      <translation>Même entre voisins, le risque varie d’environ {scatter}, au-delà des fluctuations aléatoires des effectifs. À elle seule, une telle dispersion donne souvent un cercle aussi frappant ({p}). Son taux est élevé, mais cela ne prouve pas une cause commune à ses lieux. « Points chauds » examine si les taux élevés sont groupés.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>The number of significant circles that share no place.</source>
      <translation>Le nombre de cercles significatifs sans lieu commun.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Radius of the likeliest cluster</source>
      <translation>Rayon de l’agrégat le plus probable</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Cluster scan (Kulldorff)</source>
      <translation>Détection d’agrégats (Kulldorff)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Where are cases commoner than the population explains?</source>
      <translation>Où les cas sont-ils plus fréquents que la population ne l’explique ?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Tries circles of every size around every place, and reports those with the most surprising excess of cases. The p-value allows for that search.</source>
      <translation>Essaie des cercles de toute taille autour de chaque lieu et signale ceux dont l’excès de cas est le plus surprenant. La p-valeur tient compte de cette recherche.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Give either cases among places, such as one trade among all businesses, or counts with a population, such as patients and inhabitants by district. A circle shows roughly where a cluster is, not its shape.</source>
      <translation>Fournissez soit des cas parmi des lieux, comme une activité parmi tous les établissements, soit des effectifs avec une population, comme les malades et les habitants par quartier. Un cercle montre à peu près où se trouve un agrégat, non sa forme.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>scan statistic, SaTScan, Kulldorff, cluster, relative risk, disease, cases, controls, Poisson, Bernoulli</source>
      <translation>statistique de balayage, SaTScan, Kulldorff, agrégat, cluster, risque relatif, maladie, cas, témoins, Poisson, Bernoulli</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Places with their clusters</source>
      <translation>Lieux avec leur agrégat</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>The input, with the cluster that each place lies in.</source>
      <translation>La couche d’entrée, avec l’agrégat où se trouve chaque lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>Cluster</source>
      <translation>Agrégat</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/clusterscan/tool.py" />
      <source>The rank of the significant cluster that holds the place, or 0.</source>
      <translation>Le rang de l’agrégat significatif qui contient le lieu, ou 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The kind of each place, such as its trade. There may be up to 50 kinds.</source>
      <translation>Le type de chaque lieu, comme son activité. Il peut y avoir jusqu’à 50 types.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The category whose neighbours count.</source>
      <translation>La catégorie dont on compte les voisins.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The category looked for among them.</source>
      <translation>La catégorie recherchée parmi eux.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>Colocation quotient</source>
      <translation>Quotient de colocalisation</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>How often the first has the second as its nearest neighbour, over how often it would at random.</source>
      <translation>La fréquence à laquelle la première a la seconde pour plus proche voisin, divisée par cette fréquence au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>How often shuffling the categories among the places gives so extreme a quotient, for this pair alone.</source>
      <translation>La fréquence à laquelle la permutation des catégories entre les lieux donne un quotient aussi extrême, pour cette seule paire.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>p-value of M</source>
      <translation>p-valeur de M</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>One test of M over all distances, for this pair alone. Use it only for a pair that you chose beforehand.</source>
      <translation>Un seul test de M sur toutes les distances, pour cette seule paire. Ne l’utilisez que pour une paire choisie d’avance.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>From distance</source>
      <translation>Distance de début</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>For a pair that is together or apart, the shortest distance at which M says so too.</source>
      <translation>Pour une paire associée ou séparée, la plus courte distance à laquelle M le montre aussi.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>To distance</source>
      <translation>Distance de fin</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The longest such distance.</source>
      <translation>La plus longue de ces distances.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/pairs.py" />
      <source>The second's mean share of the places within that distance of the first, over its share of all places.</source>
      <translation>La part moyenne de la seconde parmi les lieux situés dans ce rayon autour de la première, divisée par sa part de tous les lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>The {count} places were measured, but without simulations there is no verdict.</source>
      <translation>Les {count} lieux ont été mesurés, mais sans simulations il n’y a pas de verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>{p} over all {count} pairs</source>
      <translation>{p} sur l’ensemble des {count} paires</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>There is no evidence that the {kinds} categories have other nearest neighbours than if they were mixed at random over the {places} places ({p}).</source>
      <translation>Rien ne montre que les {kinds} catégories aient d’autres plus proches voisins que si elles étaient mêlées au hasard parmi les {places} lieux ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>The {kinds} categories are not mixed at random over the {places} places ({p}): {effect}.</source>
      <translation>Les {kinds} catégories ne sont pas mêlées au hasard parmi les {places} lieux ({p}) : {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>Between different categories, most clearly {effect}.</source>
      <translation>Le plus net entre catégories différentes : {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>“{first}” has its own kind as nearest neighbour in {share} of cases, {quotient} times as often as at random</source>
      <translation>« {first} » a son propre type pour plus proche voisin dans {share} des cas, {quotient} fois la fréquence due au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>“{first}” has “{second}” as nearest neighbour in {share} of cases, {quotient} times as often as at random</source>
      <translation>« {first} » a « {second} » pour plus proche voisin dans {share} des cas, {quotient} fois la fréquence due au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>{effect}, and the same tendency shows within radii of {distances}</source>
      <translation>{effect}, et la même tendance apparaît dans des rayons de {distances}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>Among their own kind, the clearest first: {names}.</source>
      <translation>Groupées entre elles, en commençant par les plus nettes : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>This says who is next to whom, not who seeks or shuns whom. A category that keeps to its own kind is thereby apart from the others, and leaves those more often next to each other. “Association between categories” allows for each one's own clusters.</source>
      <translation>Cela dit qui côtoie qui, non qui recherche ou évite qui. Une catégorie qui reste groupée est par là même séparée des autres, et les laisse plus souvent côte à côte. « Association entre catégories » tient compte des agrégats propres à chacune.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>Red: the category of the row has that of the column as its nearest neighbour more often than at random. Blue: less often. Only the pairs with a dot are significant.</source>
      <translation>Rouge : la catégorie de la ligne a celle de la colonne pour plus proche voisin plus souvent qu’au hasard. Bleu : moins souvent. Seules les paires marquées d’un point sont significatives.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>One of the clearest pairs, among the other places.</source>
      <translation>L’une des paires les plus nettes, parmi les autres lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>Above 1, the second has more than its share of the places within that distance of the first. M adds up, so an excess next door lingers at longer distances.</source>
      <translation>Au-dessus de 1, la seconde a plus que sa part des lieux situés dans ce rayon autour de la première. M est cumulatif : un excès tout proche persiste donc à plus grande distance.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/report.py" />
      <source>The colocation quotient is the share of one category's places whose nearest neighbour is of another, over that one's share of all other places; tied neighbours share the count. M does the same for all neighbours within a distance. Both are tested by shuffling the categories, with their weights, among the positions. The most extreme rank in any pair allows for the number of pairs. Each curve of M has a global envelope by extreme rank length, from at most 999 simulations.</source>
      <translation>Le quotient de colocalisation est la part des lieux d’une catégorie dont le plus proche voisin appartient à une autre, divisée par la part de celle-ci parmi tous les autres lieux ; les voisins à égalité se partagent le compte. M fait de même pour tous les voisins dans un rayon donné. Tous deux sont testés en permutant les catégories, avec leurs poids, entre les positions. Le rang le plus extrême de toutes les paires tient compte de leur nombre. Chaque courbe de M a une enveloppe globale selon la longueur des rangs extrêmes, issue de 999 simulations au plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>The size of each place, such as its employees. It counts in M, but not in the quotient or the verdict.</source>
      <translation>La taille de chaque lieu, comme ses salariés. Elle compte dans M, mais ni dans le quotient ni dans le verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Both directions of every two categories, and each category with itself.</source>
      <translation>Les deux sens de chaque couple de catégories, et chaque catégorie avec elle-même.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Categories among their own kind</source>
      <translation>Catégories groupées entre elles</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Those whose nearest neighbour is of their own kind more often than at random.</source>
      <translation>Celles dont le plus proche voisin est de leur propre type plus souvent qu’au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Those of two categories in which the second is the first's nearest neighbour more often than at random.</source>
      <translation>Celles de deux catégories dont la seconde est le plus proche voisin de la première plus souvent qu’au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Those in which it is so less often.</source>
      <translation>Celles où elle l’est moins souvent.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>One test over all pairs: how often shuffled categories give so clear a pair as the clearest here.</source>
      <translation>Un seul test sur toutes les paires : la fréquence à laquelle des catégories permutées donnent une paire aussi nette que la plus nette ici.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Colocation of categories</source>
      <translation>Colocalisation de catégories</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>Which trades are each other's neighbours, and within what distance?</source>
      <translation>Quelles activités sont voisines, et dans quel rayon ?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>For every two categories, and each with itself, measures how often one is the other's nearest neighbour, and its share within growing distances. It needs no grid and no study area.</source>
      <translation>Pour chaque couple de catégories, et chacune avec elle-même, mesure la fréquence à laquelle l’une est le plus proche voisin de l’autre, et sa part dans des rayons croissants. Ni grille ni zone d’étude ne sont nécessaires.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>The test asks whether the trades are mixed at random over the premises. One with a district of its own is then apart from all others. To ask whether two trades' clusters coincide, use “Association between categories”.</source>
      <translation>Le test examine si les activités sont mêlées au hasard parmi les locaux. Celle qui a son propre quartier est alors séparée de toutes les autres. Pour savoir si les agrégats de deux activités coïncident, utilisez « Association entre catégories ».</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>co-location, quotient, CLQ, Marcon, Puech, M function, agglomeration, trades, random labelling</source>
      <translation>colocalisation, quotient, CLQ, Marcon, Puech, fonction M, agglomération, activités, étiquetage aléatoire</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>A row for each direction of each pair: the colocation quotient, its test and the distances.</source>
      <translation>Une ligne par sens de chaque paire : le quotient de colocalisation, son test et les distances.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>M by distance</source>
      <translation>M selon la distance</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/colocation/tool.py" />
      <source>A row for each pair and distance: Marcon and Puech's M, and the band that chance gives.</source>
      <translation>Une ligne par paire et par distance : le M de Marcon et Puech, et la bande que donne le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>programs write this number where data are missing. Correct it, or clear it.</source>
      <translation>les logiciels écrivent ce nombre là où la donnée manque. Corrigez-le, ou effacez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Districts, quadrats, Thiessen cells or other polygons that touch. Points stand for their Thiessen cells.</source>
      <translation>Quartiers, quadrats, cellules de Thiessen ou autres polygones contigus. Les points représentent leur cellule de Thiessen.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Value field</source>
      <translation>Champ de valeur</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>What to look for spots of: a count, a price, a change. For a rate, give the count here and its base below.</source>
      <translation>Ce dont on cherche les points chauds : un effectif, un prix, une évolution. Pour un taux, indiquez ici l’effectif et ci-dessous sa base.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>What the count is to be related to, such as inhabitants. Rates of small populations then weigh less.</source>
      <translation>Ce à quoi l’effectif est rapporté, comme les habitants. Les taux des petites populations pèsent alors moins.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Control false discoveries</source>
      <translation>Contrôler les fausses découvertes</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Spots go by the q-value. Without this they go by the p-value, and nearly every map has some by chance.</source>
      <translation>Les points chauds et froids suivent la q-valeur. Sinon, ils suivent la p-valeur, et presque toute carte en présente par hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Permutations behind the p-values. If not set, each zone gets enough for a single spot to be found among them all. With 0 there is no test and no spot.</source>
      <translation>Les permutations dont sont tirées les p-valeurs. Par défaut, chaque zone en reçoit assez pour qu’un seul point chaud puisse être trouvé parmi toutes. Avec 0, il n’y a ni test ni point chaud.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/parameters.py" />
      <source>Leave it empty to have enough chosen.</source>
      <translation>Laissez les simulations vides pour qu’un nombre suffisant soit choisi.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>“{count}” per “{population}”</source>
      <translation>« {count} » rapporté à « {population} »</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>“{field}”</source>
      <translation>« {field} »</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{measure} was measured in {zones} zones, but without simulations no spot can be found.</source>
      <translation>{measure} a été mesuré dans {zones} zones, mais sans simulations aucun point chaud ou froid ne peut être trouvé.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{measure} has hot spots in {hot} and cold spots in {cold} of the {zones} zones: the values around them are higher or lower than if all were shuffled among the zones ({test}).</source>
      <translation>{measure} présente des points chauds dans {hot} et des points froids dans {cold} des {zones} zones : les valeurs alentour sont plus hautes ou plus basses que si toutes étaient permutées entre les zones ({test}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{measure} has a hot spot in {hot} of the {zones} zones, and no cold spot: the values around are higher than if all were shuffled among the zones ({test}).</source>
      <translation>{measure} présente un point chaud dans {hot} des {zones} zones, et aucun point froid : les valeurs alentour sont plus hautes que si toutes étaient permutées entre les zones ({test}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{measure} has a cold spot in {cold} of the {zones} zones, and no hot spot: the values around are lower than if all were shuffled among the zones ({test}).</source>
      <translation>{measure} présente un point froid dans {cold} des {zones} zones, et aucun point chaud : les valeurs alentour sont plus basses que si toutes étaient permutées entre les zones ({test}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>There is no evidence of a hot or cold spot of {measure} in any of the {zones} zones, against values that are shuffled among them ({test}).</source>
      <translation>Rien ne montre un point chaud ou froid de {measure} dans l’une des {zones} zones, par rapport à des p-valeursermutées entre elles ({test}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>each zone tested alone, so chance by itself would give about {count} spots</source>
      <translation>chaque zone étant testée seule, le hasard en donnerait déjà environ {count}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{p} over all zones; false discoveries held to {level}</source>
      <translation>{p} sur l’ensemble des zones ; fausses découvertes limitées à {level}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>{p} over all zones</source>
      <translation>{p} sur l’ensemble des zones</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Over the whole map, neighbours are alike (Moran's I = {moran}, {p}).</source>
      <translation>Sur l’ensemble de la carte, les voisins se ressemblent (I de Moran = {moran}, {p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Over the whole map, neighbours contrast (Moran's I = {moran}, {p}).</source>
      <translation>Sur l’ensemble de la carte, les voisins s’opposent (I de Moran = {moran}, {p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Over the whole map there is no evidence that neighbours are alike (Moran's I = {moran}, {p}).</source>
      <translation>Sur l’ensemble de la carte, rien ne montre que les voisins se ressemblent (I de Moran = {moran}, {p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>A spot is the middle of a neighbourhood, and its own value need not be extreme. The spots show where values are high or low, not why: a broad trend gives them too.</source>
      <translation>Un point chaud ou froid est le milieu d’un voisinage, et sa propre valeur n’est pas forcément extrême. Ces points montrent où les valeurs sont hautes ou basses, non pourquoi : une tendance générale en produit aussi.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>A pattern can be plain over the whole map, and yet too weak to be pinned to any one zone.</source>
      <translation>Une structure peut être nette sur l’ensemble de la carte, et pourtant trop faible pour être attribuée à une zone précise.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>If the values are counts, they mostly show where people live and which zones are large. To ask where something is commoner than that explains, set the population field.</source>
      <translation>Si les valeurs sont des effectifs, elles montrent surtout où vivent les gens et quelles zones sont vastes. Pour savoir où une chose est plus fréquente que cela ne l’explique, indiquez le champ de population.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Moran's I</source>
      <translation>I de Moran</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Hot and cold spots</source>
      <translation>Points chauds et froids</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Zones amid significantly high or low values.</source>
      <translation>Zones entourées de valeurs significativement hautes ou basses.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Rate</source>
      <translation>Taux</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>The values</source>
      <translation>Les valeurs</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Standard score of the zone</source>
      <translation>Score centré réduit de la zone</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Mean of its neighbours</source>
      <translation>Moyenne de ses voisines</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>In standard deviations from the mean, coloured as on the map. If neighbours are alike, the dots rise to the right.</source>
      <translation>En écarts types par rapport à la moyenne, aux couleurs de la carte. Si les voisins se ressemblent, les points montent vers la droite.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Each zone against its neighbours</source>
      <translation>Chaque zone face à ses voisines</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Spot</source>
      <translation>Point chaud ou froid</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Local Moran's I</source>
      <translation>I de Moran local</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>The spots, the clearest first</source>
      <translation>Les points chauds et froids, en commençant par les plus nets</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>Zones that share at least a point are neighbours. Gi* and local Moran's I share one two-sided test by conditional permutation: the zone keeps its value, and its neighbours' are drawn from all other zones. Benjamini and Hochberg's method allows for the number of zones. Moran's I of the whole map has row-standardised weights, and is tested by shuffling all values.</source>
      <translation>Les zones qui ont au moins un point commun sont voisines. Gi* et le I de Moran local partagent un même test bilatéral par permutation conditionnelle : la zone garde sa valeur, et celles de ses voisines sont tirées parmi toutes les autres zones. La méthode de Benjamini et Hochberg tient compte du nombre de zones. Le I de Moran de l’ensemble de la carte a des poids standardisés en ligne et est testé en permutant toutes les valeurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/report.py" />
      <source>With a population, rates are first standardised by Assunção and Reis's empirical Bayes method. A zone's p-value is then at least that of a binomial test of its neighbours' count.</source>
      <translation>Avec une population, les taux sont d’abord standardisés par la méthode bayésienne empirique d’Assunção et Reis. La p-valeur d’une zone est alors au moins celle d’un test binomial de l’effectif de ses voisines.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>hot spot</source>
      <translation>point chaud</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>cold spot</source>
      <translation>point froid</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>high among high</source>
      <translation>haute parmi des hautes</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>low among high</source>
      <translation>basse parmi des hautes</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>high among low</source>
      <translation>haute parmi des basses</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>low among low</source>
      <translation>basse parmi des basses</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>The sum over the zone and its neighbours, as a standard score. Go by the q-value, not by 1.96.</source>
      <translation>La somme sur la zone et ses voisines, centrée et réduite. Fiez-vous à la q-valeur, non au seuil de 1,96.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>Above 0 if the zone and its neighbours lie on the same side of the mean, below 0 if it is unlike them.</source>
      <translation>Supérieur à 0 si la zone et ses voisines sont du même côté de la moyenne, inférieur à 0 si elle s’en distingue.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>How often neighbours that are drawn from all other zones are so extreme, for this zone alone.</source>
      <translation>La fréquence à laquelle des voisines tirées parmi toutes les autres zones sont aussi extrêmes, pour cette seule zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>The same, allowing for the number of zones (Benjamini and Hochberg).</source>
      <translation>De même, compte tenu du nombre de zones (Benjamini et Hochberg).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>Whether the zone lies amid significantly high or low values. NULL if it was not tested.</source>
      <translation>Indique si la zone est entourée de valeurs significativement hautes ou basses. NULL si elle n’a pas été testée.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>Quadrant</source>
      <translation>Quadrant</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>The side of the mean on which the zone lies, then its neighbours, whether significant or not.</source>
      <translation>Le côté de la moyenne où se trouve la zone, puis celui de ses voisines, que ce soit significatif ou non.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>Neighbours</source>
      <translation>Voisines</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/result.py" />
      <source>The number of zones that it touches.</source>
      <translation>Le nombre de zones qu’elle touche.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>too few permutations to find a single spot</source>
      <translation>trop peu de permutations pour trouver un point chaud isolé</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>with a population, the value is a count, and cannot be negative.</source>
      <translation>avec une population, la valeur est un effectif et ne peut pas être négative.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>“{field}” is divided by the population, but does not hold whole numbers. If it is a rate already, give its count instead. Otherwise small populations are only partly allowed for.</source>
      <translation>« {field} » est divisé par la population, mais ne contient pas des nombres entiers. S’il s’agit déjà d’un taux, indiquez plutôt son effectif. Sinon, les petites populations ne sont qu’en partie prises en compte.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>With {count} permutations a single zone cannot become a spot, only many together; that takes {needed}.</source>
      <translation>Avec {count} permutations, une zone seule ne peut pas ressortir, seulement plusieurs ensemble ; il en faudrait {needed}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Split the zones by region, or merge them.</source>
      <translation>Répartissez les zones par région, ou fusionnez-les.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Of the whole map: near 0 by chance, up to about 1 if neighbours are alike, below 0 if they contrast.</source>
      <translation>De l’ensemble de la carte : proche de 0 au hasard, jusqu’à 1 environ si les voisins se ressemblent, inférieur à 0 s’ils s’opposent.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Of Moran's I: how often values that are shuffled among the zones give one so extreme.</source>
      <translation>Du I de Moran : la fréquence à laquelle des p-valeursermutées entre les zones en donnent un aussi extrême.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Hot spots</source>
      <translation>Points chauds</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The number of zones amid high values.</source>
      <translation>Le nombre de zones entourées de valeurs hautes.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Cold spots</source>
      <translation>Points froids</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The number of zones amid low values.</source>
      <translation>Le nombre de zones entourées de valeurs basses.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>p-value of any spot</source>
      <translation>p-valeur d’au moins un point</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The q-value of the clearest zone, which tests whether there is any spot. The finding follows it.</source>
      <translation>La q-valeur de la zone la plus nette, qui teste s’il existe un point chaud ou froid. La conclusion la suit.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Permutations for each zone</source>
      <translation>Permutations par zone</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The more zones there are, the more it takes for one to stand out.</source>
      <translation>Plus il y a de zones, plus il en faut pour que l’une ressorte.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Hot spots (Gi*, local Moran)</source>
      <translation>Points chauds (Gi*, Moran local)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Where do high or low values lie together?</source>
      <translation>Où les valeurs hautes ou basses sont-elles groupées ?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Finds the zones whose neighbours have higher or lower values than shuffling would give them. Since every zone is tested, false discoveries are controlled: a map without a pattern seldom shows any spot.</source>
      <translation>Trouve les zones dont les voisines ont des p-valeurslus hautes ou plus basses que ne le donnerait une permutation. Chaque zone étant testée, les fausses découvertes sont contrôlées : une carte sans structure présente rarement un point chaud ou froid.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>Raw counts mostly show where people live and which zones are large, so give a population for them. A lone peak is no hot spot; “Cluster scan” finds those too.</source>
      <translation>Des effectifs bruts montrent surtout où vivent les gens et quelles zones sont vastes : indiquez donc une population. Un pic isolé n’est pas un point chaud ; « Détection d’agrégats » les trouve aussi.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>hotspot, cold spot, Getis, Ord, Gi*, LISA, Moran, Anselin, autocorrelation, rate, false discovery</source>
      <translation>point chaud, point froid, hotspot, Getis, Ord, Gi*, LISA, Moran, Anselin, autocorrélation, taux, fausse découverte</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/tool.py" />
      <source>The input, with each zone's statistics and whether it is a spot.</source>
      <translation>La couche d’entrée, avec les statistiques de chaque zone et son éventuel classement en point chaud ou froid.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/zones.py" />
      <source>Most zones touch no other ({count} of {all}). Close the gaps with “Snap geometries to layer”, or give their centroids.</source>
      <translation>La plupart des zones n’en touchent aucune autre ({count} sur {all}). Comblez les interstices avec « Accrocher les géométries à la couche », ou fournissez leurs centroïdes.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/zones.py" />
      <source>Zones that touch no other are not tested: {names}.</source>
      <translation>Les zones qui n’en touchent aucune autre ne sont pas testées : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/zones.py" />
      <source>The places are points, so those whose Thiessen cells touch count as neighbours.</source>
      <translation>Les lieux sont des points : ceux dont les cellules de Thiessen se touchent comptent donc comme voisins.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/hotspots/zones.py" />
      <source>Several rows lie at one place: {names}. If they are years or groups, set the group field. Otherwise sum them with “Aggregate”.</source>
      <translation>Plusieurs lignes se trouvent au même endroit : {names}. S’il s’agit d’années ou de groupes, indiquez le champ de groupe. Sinon, additionnez-les avec « Agrégation ».</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>{p} over all distances</source>
      <translation>{p} sur l’ensemble des distances</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>There is no evidence that the {count} places have more or fewer neighbours, within radii of {distances}, than if they lay {chance} ({p}).</source>
      <translation>Rien ne montre que les {count} lieux aient plus ou moins de voisins, dans des rayons de {distances}, que s’ils étaient placés {chance} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>within {distance} a place has on average {observed} others, against {expected} by chance</source>
      <translation>dans un rayon de {distance}, un lieu en compte en moyenne {observed} autres, contre {expected} au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The {count} places have fewer neighbours within radii of {fewer}, and more within {more}, than if they lay {chance}: {effect} ({p}).</source>
      <translation>Les {count} lieux ont moins de voisins dans des rayons de {fewer}, et davantage dans ceux de {more}, que s’ils étaient placés {chance} : {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The {count} places are more clustered than if they lay {chance}, within radii of {more}: {effect} ({p}).</source>
      <translation>Dans des rayons de {more}, les {count} lieux sont plus agrégés que s’ils étaient placés {chance} : {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The {count} places are spaced more evenly than if they lay {chance}, within radii of {fewer}: {effect} ({p}).</source>
      <translation>Dans des rayons de {fewer}, les {count} lieux sont plus régulièrement espacés que s’ils étaient placés {chance} : {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Pairs are commoner than by chance at distances of {distances}.</source>
      <translation>Les paires sont plus fréquentes qu’au hasard à des distances de {distances}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Pairs are rarer than by chance at distances of {distances}.</source>
      <translation>Les paires sont plus rares qu’au hasard à des distances de {distances}.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>L counts all neighbours within a radius, so what happens at short distances lingers at longer ones. Read the scale of the pattern from g, which takes each distance by itself. Counts allow for the edge.</source>
      <translation>L compte tous les voisins dans un rayon : ce qui se passe à courte distance persiste donc plus loin. Lisez l’échelle de la structure sur g, qui prend chaque distance à part. Les décomptes tiennent compte du bord.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Clustering up to the longest distance often means only that some parts of the area are denser than others. To see what remains beyond that, let chance follow the population or the possible sites.</source>
      <translation>Une agrégation jusqu’à la plus longue distance signifie souvent seulement que certaines parties de la zone sont plus denses que d’autres. Pour voir ce qui reste au-delà, faites suivre au hasard la population ou les sites possibles.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Radius of {distance}</source>
      <translation>Rayon de {distance}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The circle only shows a radius of {distance}, and marks no cluster.</source>
      <translation>Le cercle montre seulement un rayon de {distance} et ne désigne aucun agrégat.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>L, less its value by chance</source>
      <translation>L moins sa valeur au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Above 0, places have more neighbours within that distance than by chance; below 0, fewer.</source>
      <translation>Au-dessus de 0, les lieux ont plus de voisins dans ce rayon qu’au hasard ; au-dessous, moins.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Neighbours within a distance (L)</source>
      <translation>Voisins dans un rayon (L)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Above the dashed line, pairs at just that distance are commoner than by chance; below it, rarer.</source>
      <translation>Au-dessus de la ligne en tirets, les paires situées à cette distance précise sont plus fréquentes qu’au hasard ; au-dessous, plus rares.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Pairs at a distance (g)</source>
      <translation>Paires à une distance donnée (g)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>Ripley's K is the mean number of other places within a distance of one, over their density, with weights for pairs near the edge; L is √(K/π). The pair correlation g is smoothed by Epanechnikov's kernel, with a half-width of 0.15 √(area/places). Each random pattern is measured in the same way. The p-value and the global envelopes are by extreme rank length, two-sided, and the verdict follows L.</source>
      <translation>Le K de Ripley est le nombre moyen d’autres lieux dans un rayon autour d’un lieu, divisé par leur densité, avec des poids pour les paires proches du bord ; L vaut √(K/π). La corrélation de paires g est lissée par le noyau d’Epanechnikov, de demi-largeur 0,15 √(superficie/lieux). Chaque semis aléatoire est mesuré de la même façon. La p-valeur et les enveloppes globales, bilatérales, reposent sur la longueur des rangs extrêmes, et le verdict suit L.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/report.py" />
      <source>The test cannot tell attraction between places from ground that is uneven in ways chance was not told of.</source>
      <translation>Le test ne distingue pas l’attraction entre lieux d’inégalités du terrain que le modèle du hasard ignore.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Edge correction</source>
      <translation>Correction de bord</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>How pairs that the edge hides are made up for. The test holds with both, and translation is faster.</source>
      <translation>La façon de compenser les paires que le bord masque. Le test est valable avec les deux, et la translation est plus rapide.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Translation</source>
      <translation>Translation</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Isotropic</source>
      <translation>Isotrope</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The mean number of other places within that distance, over their number in a square metre.</source>
      <translation>Le nombre moyen d’autres lieux dans ce rayon, divisé par leur nombre au mètre carré.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>√(K/π), which equals the distance if the places lie evenly at random.</source>
      <translation>√(K/π), égal à la distance si les lieux sont placés uniformément au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>How common pairs at just that distance are, against 1 if the places lie evenly at random.</source>
      <translation>La fréquence des paires à cette distance précise, contre 1 si les lieux sont placés uniformément au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>L by chance</source>
      <translation>L au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The mean of the simulated patterns.</source>
      <translation>La moyenne des semis simulés.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>One test over all distances: how often chance gives a curve of L that is so extreme anywhere.</source>
      <translation>Un seul test sur toutes les distances : la fréquence à laquelle le hasard donne une courbe de L aussi extrême en un point quelconque.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The shortest distance at which L leaves the band of chance.</source>
      <translation>La plus courte distance à laquelle L sort de la bande du hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The longest such distance. Since L adds up, it is not the size of the clusters.</source>
      <translation>La plus longue de ces distances. L étant cumulatif, ce n’est pas la taille des agrégats.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Clearest distance</source>
      <translation>Distance la plus nette</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The one of those at which L is most standard deviations from chance.</source>
      <translation>Celle d’entre elles où L s’écarte du hasard du plus grand nombre d’écarts types.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>How many times as many other places as by chance a place has within that distance.</source>
      <translation>Le nombre d’autres lieux dans ce rayon autour d’un lieu, divisé par ce que donne le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Longest distance tried</source>
      <translation>Plus longue distance essayée</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>The test says nothing of longer ones.</source>
      <translation>Le test ne dit rien des distances plus longues.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Ripley's functions (K, L, g)</source>
      <translation>Fonctions de Ripley (K, L, g)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>At what distances are the places clustered, or evenly spaced?</source>
      <translation>À quelles distances les lieux sont-ils agrégés, ou régulièrement espacés ?</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Counts the neighbours of each place within growing distances, and compares that curve with those of random patterns in your study area. The band is a global envelope: a curve that leaves it anywhere is significant.</source>
      <translation>Compte les voisins de chaque lieu dans des rayons croissants et compare cette courbe à celles de semis aléatoires dans votre zone d’étude. La bande est une enveloppe globale : une courbe qui en sort en un point quelconque est significative.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/ripley/tool.py" />
      <source>Ripley, K function, Besag, L function, pair correlation, scale, multi-distance, envelope, cluster</source>
      <translation>Ripley, fonction K, Besag, fonction L, corrélation de paires, échelle, multi-distances, enveloppe, agrégat</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>The radius around each place.</source>
      <translation>Le rayon autour de chaque lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{figure} by chance, from</source>
      <translation>{figure} au hasard, de</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>The lower edge of the global envelope.</source>
      <translation>La limite inférieure de l’enveloppe globale.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{figure} by chance, to</source>
      <translation>{figure} au hasard, à</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>The upper edge of the global envelope.</source>
      <translation>La limite supérieure de l’enveloppe globale.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{low} to {high}, with gaps</source>
      <translation>{low} à {high}, avec des lacunes</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{low} to {high}</source>
      <translation>{low} à {high}</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>{distances} (none longer was tried)</source>
      <translation>{distances} (aucun plus long n’a été essayé)</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/curves.py" />
      <source>By chance, a curve leaves the band anywhere in {share} of cases.</source>
      <translation>Par hasard, une courbe sort de la bande en un point quelconque dans {share} des cas.</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/rates.py" />
      <source>many cases lie where there is no population</source>
      <translation>de nombreux cas se trouvent là où il n’y a pas de population</translation>
    </message>
    <message>
      <location filename="../algorithms/scale/shared/rates.py" />
      <source>Cases in places with a population of 0, which are left out: {count} of {all}. Merge those places with a neighbour, or take a population that includes visitors.</source>
      <translation>Cas situés dans des lieux de population nulle, qui sont écartés : {count} sur {all}. Fusionnez ces lieux avec un voisin, ou prenez une population qui inclut les visiteurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/__init__.py" />
      <source>Towns: how large, how far apart?</source>
      <translation>Villes : quelle taille, quel espacement ?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>a random location is on average {observed} from a town, against {expected} by chance</source>
      <translation>un point aléatoire est en moyenne à {observed} d’une ville, contre {expected} au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>a sampled town is on average {observed} from its neighbour, against {expected} by chance</source>
      <translation>une ville échantillonnée est en moyenne à {observed} de sa voisine, contre {expected} au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>the statistic “{test}” is {observed}, against {expected} by chance</source>
      <translation>la statistique « {test} » vaut {observed}, contre {expected} au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>{p} over all five tests</source>
      <translation>{p} sur l’ensemble des cinq tests</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Among five tests, one is significant by chance more often than a single test would be; the finding allows for that. They share one sample of {size} locations and towns, and a larger one detects more.</source>
      <translation>Parmi cinq tests, il arrive plus souvent que l’un soit significatif par hasard qu’avec un test unique ; la conclusion en tient compte. Ils partagent un même échantillon de {size} points et villes, et un échantillon plus grand décèle davantage.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>The classic, χ² and F p-values assume an endless plane, and some tests do not have them.</source>
      <translation>Les p-valeurs classiques, du χ² et de F supposent un plan infini, et certains tests n’en ont pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>The five tests</source>
      <translation>Les cinq tests</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Sampled towns</source>
      <translation>Villes échantillonnées</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Sampled locations</source>
      <translation>Points échantillonnés</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>The sample</source>
      <translation>L’échantillon</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Grey dots are the other towns.</source>
      <translation>Les points gris sont les autres villes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Standard deviations from chance</source>
      <translation>Écart au hasard, en écarts types</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>A dot to the left of its band points to clusters, one to the right to even spacing.</source>
      <translation>Un point à gauche de sa bande suggère des agrégats ; un point à droite, un espacement régulier.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>Distances are measured from locations drawn uniformly in the study area, and from towns drawn without replacement. Each simulation places as many towns at random and draws a new sample, so the p-value allows for the edge and for distances that overlap. The list of towns must be complete.</source>
      <translation>Les distances sont mesurées depuis des points tirés uniformément dans la zone d’étude, et depuis des villes tirées sans remise. Chaque simulation place autant de villes au hasard et tire un nouvel échantillon : la p-valeur tient donc compte du bord et des distances qui se recoupent. La liste des villes doit être complète.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/report.py" />
      <source>The names follow Weibull (1975). Some books give Pielou's name to an index from locations, and some programs invert Hopkins's ratio, or report H/(1 + H).</source>
      <translation>Les noms suivent Weibull (1975). Certains ouvrages donnent le nom de Pielou à un indice mesuré depuis des points aléatoires, et certains logiciels inversent le rapport de Hopkins, ou donnent H/(1 + H).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Sample size</source>
      <translation>Taille de l’échantillon</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>How many random locations, and how many towns, to measure from. If not set: a tenth of the towns, 25 at least.</source>
      <translation>Le nombre de points aléatoires, et de villes, depuis lesquels mesurer. Par défaut : un dixième des villes, et au moins 25.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Order of the further neighbour</source>
      <translation>Ordre du voisin le plus éloigné</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>The further town in Holgate's two tests. It must be higher than the order of neighbour.</source>
      <translation>La ville la plus éloignée dans les deux tests de Holgate. Il doit être supérieur à l’ordre de voisinage.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Distance to the nearer town</source>
      <translation>Distance à la ville proche</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>From the location to the town of the chosen order, by default the nearest.</source>
      <translation>Du point à la ville de l’ordre choisi, par défaut la plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Distance to the further town</source>
      <translation>Distance à la ville éloignée</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>From the location to the town of the further order, by default the second nearest.</source>
      <translation>Du point à la ville la plus éloignée des deux, par défaut la deuxième plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Sampled distance tests</source>
      <translation>Tests de distance par échantillonnage</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Do distances from random locations and sampled towns show a random pattern?</source>
      <translation>Les distances mesurées depuis des points aléatoires et des villes échantillonnées indiquent-elles un semis aléatoire ?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>The tests of Thompson, Holgate, Pielou and Hopkins, each with its classic p-value and one from random patterns in your study area. Distances from random locations detect empty land, which distances between towns can miss.</source>
      <translation>Les tests de Thompson, Holgate, Pielou et Hopkins, chacun avec sa p-valeur classique et une autre tirée de semis aléatoires dans votre zone d’étude. Les distances mesurées depuis des points aléatoires détectent les espaces vides, qui peuvent échapper aux distances entre villes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>The sample is random, so another seed gives other figures. Choose the test and the sample size beforehand; “Power of the distance tests” helps with both.</source>
      <translation>L’échantillon est aléatoire : une autre graine donne donc d’autres chiffres. Choisissez le test et la taille de l’échantillon à l’avance ; l’outil « Puissance des tests de distance » vous aide pour les deux.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>Thompson, Holgate, Pielou, Hopkins, Skellam, empty space, point pattern, random, cluster, sample</source>
      <translation>Thompson, Holgate, Pielou, Hopkins, Skellam, espace vide, semis de points, aléatoire, agrégat, échantillon</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>The random locations, with their distances to the towns.</source>
      <translation>Les points aléatoires, avec leurs distances aux villes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/distancetests/tool.py" />
      <source>One row for each test.</source>
      <translation>Une ligne par test.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The polygons to fill, in any CRS.</source>
      <translation>Les polygones à remplir, dans n’importe quel SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>A field of the study area. Each value gets a pattern of its own.</source>
      <translation>Un champ de la zone d’étude. Chaque valeur reçoit son propre semis.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Number of places</source>
      <translation>Nombre de lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>In each region. A lattice gets as nearly this many as will fit.</source>
      <translation>Dans chaque région. Pour un réseau, le nombre obtenu est aussi proche que possible de celui-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Pattern</source>
      <translation>Semis</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>In Christaller's hierarchies, each level has 1/K as many places as the one below, counting higher ones in.</source>
      <translation>Dans les hiérarchies de Christaller, le nombre de lieux de chaque niveau vaut 1/K de celui du niveau inférieur, en comptant aussi les lieux des niveaux supérieurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Random</source>
      <translation>Aléatoire</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Square lattice</source>
      <translation>Réseau carré</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Triangular lattice</source>
      <translation>Réseau triangulaire</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Christaller, K = 3 (market)</source>
      <translation>Christaller, K = 3 (marché)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Christaller, K = 4 (transport)</source>
      <translation>Christaller, K = 4 (transport)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Christaller, K = 7 (administration)</source>
      <translation>Christaller, K = 7 (administration)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Jitter (share of the spacing)</source>
      <translation>Perturbation (part de l’espacement)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Moves lattice points at random, with this standard deviation: 0.1 blurs the lattice, and 0.5 hides it.</source>
      <translation>Déplace au hasard les points du réseau, avec cet écart type : 0,1 brouille le réseau, et 0,5 le fait disparaître.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>It is a share of the spacing, such as 0.1, and not a length.</source>
      <translation>Il s’agit d’une part de l’espacement, par exemple 0,1, et non d’une longueur.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Clustering</source>
      <translation>Agrégation</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>For clusters: the chance that a group has yet another member. 0.5 gives groups of two on average, 0.9 of ten.</source>
      <translation>Pour les agrégats : la probabilité qu’un groupe ait un membre de plus. 0,5 donne des groupes de deux en moyenne, 0,9 des groupes de dix.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Spread of a cluster (m)</source>
      <translation>Dispersion d’un agrégat (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The standard deviation of the members around their centre; with 0 they coincide. If not set: a fifth of the distance between neighbouring clusters.</source>
      <translation>L’écart type des membres autour de leur centre ; avec 0, ils sont confondus. Par défaut : un cinquième de la distance entre agrégats voisins.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Levels</source>
      <translation>Niveaux</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The number of levels in Christaller's hierarchies.</source>
      <translation>Le nombre de niveaux des hiérarchies de Christaller.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>All regions together would get more than 5,000,000 places. Ask for fewer in each.</source>
      <translation>L’ensemble des régions recevrait plus de 5 000 000 de lieux. Demandez-en moins par région.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The number of places made.</source>
      <translation>Le nombre de lieux créés.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Lattice spacing</source>
      <translation>Espacement du réseau</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>The distance between neighbours in a lattice, before any jitter.</source>
      <translation>La distance entre voisins dans un réseau, avant toute perturbation.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>1 for the lowest level of a hierarchy, and for all places in other patterns.</source>
      <translation>1 pour le niveau le plus bas d’une hiérarchie, et pour tous les lieux des autres semis.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>1,000 at level 1, and K times as much at each higher one. Other patterns draw it from Zipf's law.</source>
      <translation>1 000 au niveau 1, et K fois plus à chaque niveau supérieur. Dans les autres semis, elle est tirée selon la loi de Zipf.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Generate a pattern</source>
      <translation>Générer un semis</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>What would a random, regular or clustered pattern look like in my area?</source>
      <translation>À quoi ressemblerait un semis aléatoire, régulier ou agrégé dans ma zone ?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Fills any polygon with made-up towns: at random, on a lattice, in one of Christaller's hierarchies, or in clusters. Use them to teach, or to see what the other algorithms make of a pattern that you know.</source>
      <translation>Remplit un polygone quelconque de villes fictives : au hasard, en réseau, selon l’une des hiérarchies de Christaller ou en agrégats. Utilisez-les pour enseigner, ou pour voir ce que les autres algorithmes disent d’un semis que vous connaissez.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Random places, and the centres of clusters, can follow a population or keep to possible sites.</source>
      <translation>Les lieux aléatoires, et les centres des agrégats, peuvent suivre une population ou s’en tenir à des sites possibles.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>simulate, random points, lattice, hexagon, Christaller, central place, cluster, teaching</source>
      <translation>simuler, points aléatoires, semis, réseau, hexagone, Christaller, lieux centraux, agrégat, enseignement</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Generated places</source>
      <translation>Lieux générés</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/generatepattern.py" />
      <source>Points in the CRS of the study area.</source>
      <translation>Des points dans le SCR de la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>Streets or other lines in any CRS, for places that can only stand along them. Distances then follow the lines, and chance puts places on them.</source>
      <translation>Des rues ou d’autres lignes dans n’importe quel SCR, pour des lieux qui ne peuvent se trouver que le long d’elles. Les distances suivent alors les lignes, et le hasard y place les lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>Distances are those of the shortest routes along the lines, which join at the vertices that they share. Each place counts at the nearest spot of the connected lines; the way there and one-way streets are ignored. No formula gives the expected distance on a network, so D* is the mean distance over its simulated mean.</source>
      <translation>Les distances sont celles des plus courts itinéraires le long des lignes, qui se rejoignent à leurs sommets communs. Chaque lieu compte au point le plus proche des lignes reliées ; l’accès et les sens uniques sont ignorés. Aucune formule ne donne la distance attendue sur un réseau : D* est donc la distance moyenne divisée par sa moyenne simulée.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>the roads reach far beyond the places</source>
      <translation>les routes s’étendent bien au-delà des lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>the places stand too far from the lines for so slight a pattern</source>
      <translation>les lieux sont trop loin des lignes pour une structure aussi faible</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>Chance puts places on {length} of road.</source>
      <translation>Le hasard place les lieux sur {length} de routes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>Only {share} of the roads on which chance puts places lie among the real ones, which alone makes these seem clustered. Give the area that the layer of places covers as the study area.</source>
      <translation>Seulement {share} des routes où le hasard place des lieux se trouvent parmi les lieux réels, ce qui suffit à les faire paraître agrégés. Indiquez comme zone d’étude celle que couvre la couche des lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/lines.py" />
      <source>The places stand on average {leg} from the lines, and chance puts them right on them. That alone can change the distances by as much as they depart from chance. Let chance follow the buildings, the addresses or the places of all groups, which are then tied to the lines alike.</source>
      <translation>Les lieux sont en moyenne à {leg} des lignes, alors que le hasard les place exactement dessus. Cela suffit à modifier les distances autant qu’elles s’écartent du hasard. Faites suivre au hasard les bâtiments, les adresses ou les lieux de tous les groupes, qui seront rattachés aux lignes de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>{p} over all {count} orders of neighbour</source>
      <translation>{p} sur l’ensemble des {count} ordres de voisinage</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>A place is on average {observed} from its nearest neighbour; at random it would be {expected}.</source>
      <translation>Un lieu est en moyenne à {observed} de son plus proche voisin ; au hasard, il en serait à {expected}.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The finding weighs all orders together. The p-value and verdict below are the nearest neighbour's.</source>
      <translation>La conclusion tient compte de tous les ordres ensemble. La p-valeur et le verdict ci-dessous sont ceux du plus proche voisin.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Spacing by order of neighbour</source>
      <translation>Espacement selon l’ordre de voisinage</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>D*, adjusted</source>
      <translation>D* corrigé</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Relative distance D*</source>
      <translation>Distance relative D*</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Red places are nearer to a neighbour than chance would have it, blue ones further.</source>
      <translation>Les lieux rouges sont plus proches d’un voisin que ne le voudrait le hasard, les bleus plus éloignés.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Red places are nearer to a neighbour than on even ground, blue ones further. This is no test.</source>
      <translation>Les lieux rouges sont plus proches d’un voisin que dans un milieu uniforme, les bleus plus éloignés. Ce n’est pas un test.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Neighbour</source>
      <translation>Voisin</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The band holds {share} of the random patterns at each order taken alone, so among many orders one may leave it by chance.</source>
      <translation>La bande contient {share} des semis aléatoires pour chaque ordre pris isolément : sur un grand nombre d’ordres, l’un peut donc en sortir par hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>Distance to the nearest neighbour</source>
      <translation>Distance au plus proche voisin</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The curve holds for an endless random pattern. Even spacing lacks short distances.</source>
      <translation>La courbe vaut pour un semis aléatoire infini. Dans un semis régulier, les distances courtes sont rares.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The curve is the mean of simulated patterns. Even spacing lacks short distances.</source>
      <translation>La courbe est la moyenne de semis simulés. Dans un semis régulier, les distances courtes sont rares.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The mean distance from each place to its nearest neighbour is compared with that of random patterns of as many points in the same study area. The p-value is the share of them that are at least as extreme, counting the observed pattern as one, and doubled for a two-sided test.</source>
      <translation>La distance moyenne de chaque lieu à son plus proche voisin est comparée à celle de semis aléatoires d’autant de points dans la même zone d’étude. La p-valeur est la part de ces semis qui sont au moins aussi extrêmes, le semis observé comptant pour l’un d’eux ; elle est doublée pour un test bilatéral.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/report.py" />
      <source>The test assumes that the list of places is complete. It cannot tell attraction between places from ground that is more favourable in some parts than chance was told.</source>
      <translation>Le test suppose que la liste des lieux est complète. Il ne peut pas distinguer l’attraction entre les lieux d’un milieu plus favorable par endroits que ne le prévoit le modèle de hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Highest order of neighbour</source>
      <translation>Ordre de voisinage maximal</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>1 measures the distance to the nearest neighbour; 3 also that to the second and third nearest.</source>
      <translation>1 mesure la distance au plus proche voisin ; 3 mesure aussi celles au deuxième et au troisième.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Distance to neighbour {k}</source>
      <translation>Distance au voisin {k}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The same for further neighbours, up to the highest order.</source>
      <translation>De même pour les voisins suivants, jusqu’à l’ordre maximal.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The distance to the nearest other place: straight, or along the roads.</source>
      <translation>La distance au lieu voisin le plus proche : à vol d’oiseau, ou par la route.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Nearest neighbour</source>
      <translation>Plus proche voisin</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The id of that place.</source>
      <translation>L’identifiant de ce lieu.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>That distance over the one expected in a random pattern: below 1 crowded, above 1 isolated.</source>
      <translation>Cette distance divisée par celle attendue dans un semis aléatoire : en dessous de 1, le lieu est serré contre un autre ; au-dessus de 1, il est isolé.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Nearest neighbours (D*)</source>
      <translation>Plus proches voisins (D*)</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Are the places spread at random, evenly or in clusters?</source>
      <translation>Les lieux sont-ils répartis au hasard, régulièrement ou en agrégats ?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Compares the mean distance to the nearest neighbour with that of a random pattern. The ratio is Clark and Evans's D*: below 1 clustered, about 1 random, above 1 even.</source>
      <translation>Compare la distance moyenne au plus proche voisin à celle d’un semis aléatoire. Leur rapport est le D* de Clark et Evans : inférieur à 1 pour un semis agrégé, proche de 1 pour un semis aléatoire, supérieur à 1 pour un semis régulier.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Shops and accidents lie along streets, so in the plane they always look clustered. Choose the streets as “Roads”, under the advanced parameters, to measure along them, against random places on them.</source>
      <translation>Les commerces et les accidents se trouvent le long des rues : dans le plan, ils paraissent donc toujours agrégés. Dans les paramètres avancés, choisissez les rues comme « Routes » pour mesurer le long de celles-ci, par rapport à des lieux qui y sont tirés au hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>nearest neighbor, Clark, Evans, Donnelly, point pattern, cluster, random, regular, spacing</source>
      <translation>plus proche voisin, Clark, Evans, Donnelly, semis de points, agrégat, concentré, aléatoire, régulier, espacement</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>Places with neighbour distances</source>
      <translation>Lieux avec distances aux voisins</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The input, with each place's distance to its neighbours.</source>
      <translation>La couche source, avec la distance de chaque lieu à ses voisins.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/nearestneighbours/tool.py" />
      <source>The figures of the summary for the first, second and further neighbours.</source>
      <translation>Les chiffres de la synthèse pour le premier voisin, le deuxième et les suivants.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The line through the {count} towns has an exponent of {line}, but their sizes are rounded too coarsely for a test.</source>
      <translation>La droite ajustée aux {count} villes a un exposant de {line}, mais leurs tailles sont arrondies trop grossièrement pour un test.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>There is no evidence against a power law ({p}).</source>
      <translation>Rien ne permet de rejeter une loi de puissance ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>No power law fits them ({p}).</source>
      <translation>Aucune loi de puissance ne s’y ajuste ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The sizes of the {count} towns follow neither Zipf's law nor another power law ({p}), so the line's exponent of {line} is only a rough description.</source>
      <translation>Les tailles des {count} villes ne suivent ni la loi de Zipf ni une autre loi de puissance ({p}) : l’exposant de la droite, {line}, n’est donc qu’une description approximative.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>the exponent is {line} by least squares and {tested} by maximum likelihood</source>
      <translation>l’exposant vaut {line} par les moindres carrés et {tested} par le maximum de vraisemblance</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The sizes of the {count} towns show no evidence against Zipf's exponent of 1: {estimates} ({p}).</source>
      <translation>Rien dans les tailles des {count} villes ne contredit l’exposant 1 de la loi de Zipf : {estimates} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The estimates disagree on whether the {count} towns differ more or less in size than Zipf's law, with its exponent of 1, would have it: {estimates} ({p}).</source>
      <translation>Les estimations divergent sur la question de savoir si les {count} villes sont de tailles plus ou moins inégales que ne le veut la loi de Zipf, d’exposant 1 : {estimates} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The {count} towns differ more in size than Zipf's law would have it: {estimates}, against 1 ({p}).</source>
      <translation>Les {count} villes sont de tailles plus inégales que ne le veut la loi de Zipf : {estimates}, contre 1 ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The {count} towns are more alike in size than Zipf's law would have it: {estimates}, against 1 ({p}).</source>
      <translation>Les {count} villes sont de tailles plus proches que ne le veut la loi de Zipf : {estimates}, contre 1 ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>Stray small towns, below a gap in the sizes: {count}. They count for the line, but not for the tests, which they could decide alone. Set “Smallest size” to leave them out altogether.</source>
      <translation>Petites villes isolées, en dessous d’une lacune dans les tailles : {count}. Elles comptent pour la droite, mais pas pour les tests, dont elles pourraient décider à elles seules. Réglez « Taille minimale » pour les écarter entièrement.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/findings.py" />
      <source>The sizes are multiples of {step}. The tests take them as rounded to the nearest, not cut down, and use the {count} towns above the lowest rounded size.</source>
      <translation>Les tailles sont des multiples de {step}. Les tests les tiennent pour arrondies au plus proche, et non tronquées, et utilisent les {count} villes au-dessus de la plus petite taille arrondie.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Along the fitted line, a town of twice the rank is smaller by a factor of {factor}; Zipf's law gives 2.</source>
      <translation>Sur la droite ajustée, quand le rang double, la taille est divisée par {factor} ; la loi de Zipf donne 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>As no power law fits, the exponents are only rough descriptions, and they will change with the smallest size. Try a higher one, above any bend in the chart.</source>
      <translation>Comme aucune loi de puissance ne s’ajuste, les exposants ne sont que des descriptions grossières, et ils changeront avec la taille minimale. Essayez-en une plus élevée, au-dessus de tout coude du graphique.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Log residual</source>
      <translation>Résidu logarithmique</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Circles show size. Blue towns are larger than the line gives for their rank, red ones smaller.</source>
      <translation>Les cercles figurent la taille. Les villes bleues sont plus grandes que ne le prévoit la droite pour leur rang, les rouges plus petites.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Fitted</source>
      <translation>Ajustement</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Zipf's law</source>
      <translation>Loi de Zipf</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>A power law is a straight line here. Zipf's line is drawn through the smallest town of the main body.</source>
      <translation>Une loi de puissance est ici une droite. La droite de Zipf passe par la plus petite ville du groupe principal.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Size against rank</source>
      <translation>Taille selon le rang</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>The largest towns</source>
      <translation>Les plus grandes villes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Town</source>
      <translation>Ville</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Fitted size</source>
      <translation>Taille ajustée</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>The line is fitted to the logarithms of size and rank by least squares. Gabaix and Ibragimov's estimate takes ½ from each rank. The test of Zipf's law is two-sided, by maximum likelihood. The test of a power law compares the Kolmogorov-Smirnov distance from the fitted Pareto law with that of samples drawn from it.</source>
      <translation>La droite est ajustée par moindres carrés aux logarithmes de la taille et du rang. L’estimation de Gabaix et Ibragimov retranche ½ à chaque rang. Le test de la loi de Zipf est bilatéral, par maximum de vraisemblance. Le test de la loi de puissance compare la distance de Kolmogorov-Smirnov à la loi de Pareto ajustée avec celle d’échantillons tirés de cette loi.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/report.py" />
      <source>Both tests assume that the sizes are independent, and that no town above the smallest is missing. They pass over a few stray small towns, and allow for rounding if nine sizes in ten share it. Choosing the smallest size by the result makes the p-values too high.</source>
      <translation>Les deux tests supposent que les tailles sont indépendantes, et qu’il ne manque aucune ville au-dessus de la plus petite. Ils ignorent quelques petites villes isolées, et tiennent compte d’un arrondi si neuf tailles sur dix le présentent. Choisir la taille minimale d’après le résultat rend les p-valeurs trop élevées.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Towns as points or polygons, or a table without geometry.</source>
      <translation>Des villes sous forme de points ou de polygones, ou une table sans géométrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Smallest size</source>
      <translation>Taille minimale</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Smaller towns are left out. The rule seldom holds for villages, or where the list of towns is incomplete.</source>
      <translation>Les villes plus petites sont écartées. La loi vaut rarement pour les villages, ou lorsque la liste des villes est incomplète.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The size of “{name}” is the sum of all others. If it is a row of totals, remove it.</source>
      <translation>La taille de « {name} » est la somme de toutes les autres. S’il s’agit d’une ligne de total, supprimez-la.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>below the smallest size</source>
      <translation>sous la taille minimale</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Fitted largest size α</source>
      <translation>Taille maximale ajustée α</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The size that the fitted line, size = α / rank^β, gives the first town.</source>
      <translation>La taille que la droite ajustée, taille = α / rang^β, attribue à la première ville.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Steepness β</source>
      <translation>Pente β</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>How fast size falls with rank: 1 under Zipf's law, more if the large towns dominate.</source>
      <translation>Le rythme auquel la taille décroît avec le rang : 1 selon la loi de Zipf, davantage si les grandes villes dominent.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>How closely the towns follow the line. It is high for almost any ranked sizes, so it proves little.</source>
      <translation>Mesure à quel point les villes suivent la droite. Il est élevé pour presque toute série de tailles classées, et ne prouve donc pas grand-chose.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Coefficient μ</source>
      <translation>Coefficient μ</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The same line as a count: μ / size^ν towns have that size or more.</source>
      <translation>La même droite, exprimée en nombre de villes : μ / taille^ν villes ont cette taille ou plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Exponent ν, least squares</source>
      <translation>Exposant ν, moindres carrés</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>1/β, as in the older literature. It is biased in small samples.</source>
      <translation>1/β, comme dans la littérature ancienne. Il est biaisé dans les petits échantillons.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Exponent ν, Gabaix-Ibragimov</source>
      <translation>Exposant ν, Gabaix-Ibragimov</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>With that bias corrected: 1 under Zipf's law, less if sizes are more unequal, more if they are more alike.</source>
      <translation>Après correction de ce biais : 1 selon la loi de Zipf, moins si les tailles sont plus inégales, plus si elles sont plus semblables.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Standard error of ν</source>
      <translation>Erreur type de ν</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The Gabaix-Ibragimov exponent is uncertain by about twice this.</source>
      <translation>L’incertitude sur l’exposant de Gabaix-Ibragimov est d’environ le double de cette valeur.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Exponent ν, maximum likelihood</source>
      <translation>Exposant ν, max. de vraisemblance</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The most precise estimate if sizes follow a power law. It gives the many small towns most weight.</source>
      <translation>L’estimation la plus précise si les tailles suivent une loi de puissance. Elle donne le plus de poids aux nombreuses petites villes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Primacy</source>
      <translation>Indice de primatie</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The largest size over the second largest; Zipf's law gives 2.</source>
      <translation>La taille de la première ville divisée par celle de la deuxième ; la loi de Zipf donne 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>p-value, Zipf's law</source>
      <translation>p-valeur, loi de Zipf</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Tests ν = 1, allowing for rounding and stray villages. A small value speaks against Zipf's law.</source>
      <translation>Teste ν = 1, en tenant compte des arrondis et des villages isolés. Une petite valeur plaide contre la loi de Zipf.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>p-value, power law</source>
      <translation>p-valeur, loi de puissance</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>A small value says that the sizes follow no power law at all, whatever the exponent.</source>
      <translation>Une valeur faible indique que les tailles ne suivent aucune loi de puissance, quel qu’en soit l’exposant.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Towns tested</source>
      <translation>Villes testées</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>All but stray small ones and, if sizes are rounded, those of the lowest rounded size.</source>
      <translation>Toutes, sauf les petites villes isolées et, si les tailles sont arrondies, celles de la plus petite taille arrondie.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Exponent ν, as tested</source>
      <translation>Exposant ν testé</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The maximum likelihood exponent of those towns.</source>
      <translation>L’exposant de ces villes par maximum de vraisemblance.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>p-value, Zipf's law, all sizes</source>
      <translation>p-valeur, loi de Zipf, toutes les tailles</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The same test with every size taken as it is. One village, or rounding, can decide it.</source>
      <translation>Le même test, avec chaque taille prise telle quelle. Un seul village, ou l’arrondi, peut en décider.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>p-value, power law, all sizes</source>
      <translation>p-valeur, loi de puissance, toutes les tailles</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>1 for the largest. Equal sizes share a rank.</source>
      <translation>1 pour la plus grande. Les villes de même taille ont le même rang.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The size that the line gives this rank.</source>
      <translation>La taille que la droite attribue à ce rang.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>ln(size / fitted size): 0.1 is about 10% larger than the line says.</source>
      <translation>ln(taille / taille ajustée) : 0,1 correspond à environ 10 % de plus que ne le prévoit la droite.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Rank-size rule</source>
      <translation>Loi rang-taille</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Do the sizes of the towns follow Zipf's law?</source>
      <translation>La taille des villes suit-elle la loi de Zipf ?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>By Zipf's law the second town has half the size of the first, the third a third, and so on. This fits the rule in three ways, and tests both whether its exponent is 1 and whether any power law fits.</source>
      <translation>Selon la loi de Zipf, la deuxième ville fait la moitié de la première, la troisième le tiers, et ainsi de suite. Cet outil ajuste la loi de trois façons, et teste à la fois si son exposant vaut 1 et si une loi de puissance quelconque s’ajuste.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The result depends on what counts as a town. Merge suburbs with their city first, if you can.</source>
      <translation>Le résultat dépend de ce que l’on entend par ville. Si vous le pouvez, fusionnez d’abord les banlieues avec leur ville-centre.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Zipf, Pareto, power law, rank size, primacy, city size, hierarchy, Gabaix</source>
      <translation>Zipf, Pareto, loi de puissance, rang-taille, primatie, macrocéphalie, taille des villes, hiérarchie urbaine, Gabaix</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>Ranked towns</source>
      <translation>Villes classées</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/ranksize/tool.py" />
      <source>The input, with each town's rank and its departure from the line.</source>
      <translation>La couche source, avec le rang de chaque ville et son écart à la droite.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Holgate's ratio</source>
      <translation>Rapport de Holgate</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Holgate's correlation</source>
      <translation>Corrélation de Holgate</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Test</source>
      <translation>Test</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>The name of the test.</source>
      <translation>Le nom du test.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>The number of random locations, and of sampled towns.</source>
      <translation>Le nombre de points aléatoires, et de villes échantillonnées.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>The observed value; in metres for Thompson's and Pielou's tests.</source>
      <translation>La valeur observée ; en mètres pour les tests de Thompson et de Pielou.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Its value in an endless random pattern.</source>
      <translation>Sa valeur dans un semis aléatoire infini.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Simulated mean</source>
      <translation>Moyenne simulée</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Its mean in random patterns in this very area.</source>
      <translation>Sa moyenne dans des semis aléatoires de cette même zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Standard errors between the statistic and its expected value, ignoring edges.</source>
      <translation>L’écart entre la statistique et sa valeur attendue, en erreurs types, sans tenir compte des bords.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>p-value, χ² or F</source>
      <translation>p-valeur, χ² ou F</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Exact only in an endless plane. In a real area it can be far too small.</source>
      <translation>Exacte seulement dans un plan infini. Dans une zone réelle, elle peut être beaucoup trop faible.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>p-value, {test}</source>
      <translation>p-valeur, {test}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>From random patterns in this very area.</source>
      <translation>D’après des semis aléatoires dans cette même zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Mean distance from a random location to a town. Clusters make it longer.</source>
      <translation>Distance moyenne d’un point aléatoire à une ville. Les agrégats l’allongent.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Mean ratio of the squared distances from a location to a nearer and a further town. Clusters raise it.</source>
      <translation>Rapport moyen des carrés des distances d’un point à une ville proche et à une ville plus éloignée. Les agrégats l’augmentent.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Mean distance from a sampled town to its neighbour. Clusters make it shorter.</source>
      <translation>Distance moyenne d’une ville échantillonnée à sa voisine. Les agrégats la raccourcissent.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Squared distances from locations over those from towns: about 1 if random. Clusters raise it.</source>
      <translation>Carrés des distances depuis les points, divisés par ceux des distances depuis les villes : environ 1 pour un semis aléatoire. Les agrégats augmentent ce rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/distance_tests.py" />
      <source>Correlation of the squared distances from a location to a nearer and a further town. Clusters raise it.</source>
      <translation>Corrélation des carrés des distances d’un point à une ville proche et à une ville plus éloignée. Les agrégats l’augmentent.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>{count} places</source>
      <translation>{count} lieux</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>the nearest neighbour is on average {observed} away, against {expected} by chance</source>
      <translation>le plus proche voisin est en moyenne à {observed}, contre {expected} au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>neighbour {k} is on average {observed} away, against {expected} by chance</source>
      <translation>le voisin {k} est en moyenne à {observed}, contre {expected} au hasard</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>The {places} are spaced more evenly than if they lay {chance}: {effect} ({p}).</source>
      <translation>Les {places} forment un semis plus régulier que si leurs positions étaient tirées {chance} : {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>The {places} are more clustered than if they lay {chance}: {effect} ({p}).</source>
      <translation>Les {places} forment un semis plus agrégé que si leurs positions étaient tirées {chance} : {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>There is no evidence that the {places} are spaced more evenly than if they lay {chance}: {effect} ({p}).</source>
      <translation>Rien n’indique que les {places} forment un semis plus régulier que si leurs positions étaient tirées {chance} : {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>There is no evidence that the {places} are more clustered than if they lay {chance}: {effect} ({p}).</source>
      <translation>Rien n’indique que les {places} forment un semis plus agrégé que si leurs positions étaient tirées {chance} : {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>There is no evidence that the {places} are spaced otherwise than if they lay {chance}: {effect} ({p}).</source>
      <translation>Rien n’indique que les {places} s’espacent autrement que si leurs positions étaient tirées {chance} : {effect} ({p}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/finding.py" />
      <source>Another result points the other way: {effect}.</source>
      <translation>Un autre résultat va en sens inverse : {effect}.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/parameters.py" />
      <source>Order of neighbour</source>
      <translation>Ordre de voisinage</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/parameters.py" />
      <source>1 measures the distance to the nearest town, 2 that to the second nearest.</source>
      <translation>1 mesure la distance à la ville la plus proche, 2 la distance à la deuxième plus proche.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>How far, on average, a place is from its neighbour.</source>
      <translation>La distance moyenne d’un lieu à son voisin.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>Expected distance</source>
      <translation>Distance attendue</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>The mean distance in an endless random pattern of the same density; along roads, in the simulated ones.</source>
      <translation>La distance moyenne dans un semis aléatoire infini de même densité ; le long des routes, dans les semis simulés.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>Mean over expected distance: 0 if all coincide, 1 if random, 2.15 on a triangular lattice. Edges inflate it.</source>
      <translation>Distance moyenne divisée par la distance attendue : 0 si tous les lieux sont confondus, 1 pour un semis aléatoire, 2,15 sur un réseau triangulaire. Les effets de bord gonflent ce rapport.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>Mean distance over that of random patterns in this very area. This is the D* to compare between areas.</source>
      <translation>Distance moyenne divisée par celle de semis aléatoires dans cette même zone. C’est ce D* qu’il faut comparer d’une zone à l’autre.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>D*, Donnelly</source>
      <translation>D*, Donnelly</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>D* with Donnelly's edge correction, which is made for rectangles and overcorrects on a ragged coast.</source>
      <translation>D* avec la correction de bord de Donnelly, conçue pour des rectangles et excessive sur une côte découpée.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>Standard errors between the mean and the expected distance, ignoring edges.</source>
      <translation>L’écart entre la distance moyenne et la distance attendue, en erreurs types, sans tenir compte des bords.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/spacing_columns.py" />
      <source>1 for the nearest, 2 for the next.</source>
      <translation>1 pour le plus proche, 2 pour le suivant.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>p-value, all together</source>
      <translation>p-valeur globale</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>One test over all orders, statistics or classes, from the same simulations. The finding follows it.</source>
      <translation>Un seul test sur l’ensemble des ordres, des statistiques ou des classes, à partir des mêmes simulations. La conclusion en découle.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>p-value, among all rows</source>
      <translation>p-valeur, parmi toutes les lignes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>How often chance gives so extreme a result in any of the rows. Use it if you pick a row by its result.</source>
      <translation>La fréquence à laquelle le hasard donne un résultat aussi extrême dans l’une quelconque des lignes. Utilisez-la si vous choisissez une ligne d’après son résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/shared/together.py" />
      <source>Several tests are combined by the most extreme rank that the observed pattern has in any of them, which is compared with that of each simulated pattern.</source>
      <translation>Plusieurs tests sont combinés par le rang le plus extrême que le semis observé atteint dans l’un d’eux, rang qui est comparé à celui de chaque semis simulé.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Size at least</source>
      <translation>Taille d’au moins</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The class holds all towns of this size or more.</source>
      <translation>La classe comprend toutes les villes de cette taille ou plus.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Towns</source>
      <translation>Villes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The number of towns in the class.</source>
      <translation>Le nombre de villes de la classe.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>D*, Weibull</source>
      <translation>D*, Weibull</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>D* with the density of n − 1 towns, as in Weibull (1975).</source>
      <translation>D* calculé avec la densité de n − 1 villes, comme dans Weibull (1975).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>p-value, shuffled sizes</source>
      <translation>p-valeur, tailles permutées</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Tests whether these towns are spaced otherwise than as many towns of any size. It is 1 for all towns.</source>
      <translation>Teste si ces villes sont espacées autrement qu’un même nombre de villes de taille quelconque. Elle vaut 1 pour l’ensemble des villes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Too few towns in this class.</source>
      <translation>Trop peu de villes dans cette classe.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Distance to a larger town</source>
      <translation>Distance à une ville plus grande</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The distance to the nearest strictly larger town, or growth pole; by the earlier sizes, if those are given.</source>
      <translation>La distance à la plus proche ville strictement plus grande, ou au plus proche pôle de croissance ; d’après les tailles antérieures, si elles sont données.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Nearest larger town</source>
      <translation>Plus proche ville plus grande</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Growth</source>
      <translation>Croissance</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>ln(size / earlier size): 0.1 is about 10% of growth.</source>
      <translation>ln(taille / taille antérieure) : 0,1 correspond à une croissance d’environ 10 %.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The id of the town.</source>
      <translation>L’identifiant de la ville.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The size of the town.</source>
      <translation>La taille de la ville.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Size of the larger town</source>
      <translation>Taille de la ville plus grande</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The size of the town at the other end.</source>
      <translation>La taille de la ville située à l’autre extrémité.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Slope of spacing on size</source>
      <translation>Pente espacement-taille</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>How fast the mean distance grows with the size of the class, both as logarithms.</source>
      <translation>Le rythme auquel la distance moyenne croît avec le seuil de taille de la classe, tous deux en logarithmes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Expected slope</source>
      <translation>Pente attendue</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The slope for randomly placed towns that obey the fitted rank-size rule: ν/2.</source>
      <translation>La pente pour des villes placées au hasard et conformes à la loi rang-taille ajustée : ν/2.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Spacing constant γ</source>
      <translation>Constante d’espacement γ</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Such towns, of size P or more, would be γ·P^(ν/2) apart.</source>
      <translation>De telles villes, de taille P ou plus, seraient espacées de γ·P^(ν/2).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Growth and distance, ρ</source>
      <translation>Croissance et distance, ρ</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Rank correlation of growth with the distance to a larger town. Compare it with the expected ρ, not with 0.</source>
      <translation>Corrélation de rang entre la croissance et la distance à une ville plus grande. Comparez-la au ρ attendu, et non à 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Expected ρ</source>
      <translation>ρ attendu</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>What size alone would give, large towns being far from larger ones. A lower ρ: nearer towns grew more.</source>
      <translation>Ce que donnerait la taille seule, les grandes villes étant éloignées des villes plus grandes. Un ρ inférieur signifie que les villes plus proches ont crû davantage.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>p-value, growth</source>
      <translation>p-valeur, croissance</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Two-sided test of ρ among towns of like size. It allows for neighbours that grow alike.</source>
      <translation>Test bilatéral de ρ parmi les villes de taille comparable. Il tient compte de la croissance semblable des villes voisines.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>ρ among towns of like size</source>
      <translation>ρ à taille comparable</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>The correlation with size taken out. Below 0, the towns near a larger one grew more.</source>
      <translation>La corrélation une fois retiré l’effet de la taille. En dessous de 0, les villes proches d’une plus grande ont crû davantage.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>Effective number of towns</source>
      <translation>Nombre effectif de villes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>How many independent towns would tell as much about that correlation.</source>
      <translation>Le nombre de villes indépendantes qui en diraient autant sur cette corrélation.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>p-value, independent growth</source>
      <translation>p-valeur, croissance indépendante</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/columns.py" />
      <source>From shuffling growth among towns of like size. It is too small if neighbours grow alike, as most do.</source>
      <translation>Obtenue en permutant la croissance entre villes de taille comparable. Elle est trop petite si les villes voisines croissent de façon semblable, ce qui est le plus souvent le cas.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>{first} to {last}</source>
      <translation>{first} à {last}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>{first} or {second}</source>
      <translation>{first} ou {second}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>No size class has enough towns. Choose lower thresholds.</source>
      <translation>Aucune classe de taille ne compte assez de villes. Choisissez des seuils plus bas.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>The size classes were measured, but without simulations there is no verdict.</source>
      <translation>Les classes de taille ont été mesurées, mais sans simulations il n’y a pas de verdict.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>from a size of {size} up, {effect}</source>
      <translation>à partir d’une taille de {size}, {effect}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>{p} over all {count} classes</source>
      <translation>{p} sur l’ensemble des {count} classes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>towns with a minimum size of {sizes}</source>
      <translation>villes d’une taille minimale de {sizes}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, towns are spaced more evenly than chance would give.</source>
      <translation>Pour une taille minimale de {sizes}, les villes sont espacées plus régulièrement que ne le voudrait le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, towns are more clustered than chance would give.</source>
      <translation>Pour une taille minimale de {sizes}, les villes sont plus agrégées que ne le voudrait le hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, there is no such evidence.</source>
      <translation>Pour une taille minimale de {sizes}, rien de tel n’est établi.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, towns lie further apart than if sizes were shuffled.</source>
      <translation>Pour une taille minimale de {sizes}, les villes sont plus éloignées les unes des autres que si les tailles étaient permutées.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>With a minimum size of {sizes}, towns lie closer together than if sizes were shuffled.</source>
      <translation>Pour une taille minimale de {sizes}, les villes sont plus proches les unes des autres que si les tailles étaient permutées.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>There is no evidence that the large towns are spaced otherwise than if sizes were shuffled.</source>
      <translation>Rien ne permet de conclure que les grandes villes sont espacées autrement que si les tailles étaient permutées.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>Growth cannot be related to distance: too few towns have an earlier size, or nothing varies.</source>
      <translation>La croissance ne peut pas être mise en relation avec la distance : trop peu de villes ont une taille antérieure, ou rien ne varie.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>a town of at least {size}</source>
      <translation>une ville d’une taille d’au moins {size}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>a larger town</source>
      <translation>une ville plus grande</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>rank correlation with distance {rho}, {p}</source>
      <translation>corrélation de rang avec la distance de {rho} ; {p}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>Among towns of like size, there is no evidence that growth goes with the distance to {pole} ({figures}).</source>
      <translation>Parmi les villes de taille comparable, rien n’indique que la croissance soit liée à la distance à {pole} ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>Among towns of like size, those near {pole} grew more, or shrank less ({figures}).</source>
      <translation>Parmi les villes de taille comparable, celles qui sont proches d’{pole} ont crû davantage, ou moins décliné ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>Among towns of like size, those far from {pole} grew more, or shrank less ({figures}).</source>
      <translation>Parmi les villes de taille comparable, celles qui sont éloignées d’{pole} ont crû davantage, ou moins décliné ({figures}).</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/findings.py" />
      <source>The test allows for neighbours that grow alike, and counts the {towns} towns as {count} independent ones. A correlation does not show a cause.</source>
      <translation>Le test tient compte de la croissance semblable des villes voisines, et compte les {towns} villes comme {count} villes indépendantes. Une corrélation ne prouve pas une cause.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>Size thresholds</source>
      <translation>Seuils de taille</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>A list such as 2000; 5000; 10000. Each makes a class of all towns of that size or more. If not set: 1,000, 2,000, 5,000, 10,000 and so on, as far as the towns reach.</source>
      <translation>Une liste telle que 2000; 5000; 10000. Chaque seuil définit la classe de toutes les villes de cette taille ou plus. Par défaut : 1 000, 2 000, 5 000, 10 000 et ainsi de suite, tant qu’il y a des villes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>Earlier population field</source>
      <translation>Champ de population antérieure</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>The size at an earlier census, to test whether growth depends on the distance to a larger town.</source>
      <translation>La taille à un recensement antérieur, pour tester si la croissance dépend de la distance à une ville plus grande.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>Smallest size of a growth pole</source>
      <translation>Taille minimale d’un pôle de croissance</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/parameters.py" />
      <source>Distances are measured only to larger towns of at least this size; by the earlier sizes, if those are given. Growth is then tested among the smaller towns. If not set, any larger town counts.</source>
      <translation>Les distances ne sont mesurées que vers les villes plus grandes qui atteignent cette taille ; d’après les tailles antérieures, si elles sont données. La croissance est alors testée parmi les villes plus petites. Par défaut, toute ville plus grande compte.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Each class holds the larger ones too, so their tests are not independent. A dash: no result.</source>
      <translation>Chaque classe comprend aussi les classes supérieures : leurs tests ne sont donc pas indépendants. Un tiret : pas de résultat.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Spacing by size class</source>
      <translation>Espacement par classe de taille</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>To the nearest larger</source>
      <translation>Vers la ville plus grande voisine</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Circles show size. A line joins each town to its nearest larger town.</source>
      <translation>Les cercles figurent la taille. Un trait relie chaque ville à la plus proche des villes plus grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Circles show size. A line joins each town to its nearest larger growth pole.</source>
      <translation>Les cercles indiquent la taille. Une ligne relie chaque ville au plus proche pôle de croissance plus grand qu’elle.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Above 1 is even, below 1 clustered. The band holds {share} of the random patterns for each class taken alone.</source>
      <translation>Au-dessus de 1, le semis est régulier ; en dessous de 1, il est agrégé. La bande contient {share} des semis aléatoires pour chaque classe prise isolément.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>D* by size class</source>
      <translation>D* par classe de taille</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Random towns</source>
      <translation>Villes aléatoires</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>The line holds for towns that obey the fitted rank-size rule and lie at random, far from any edge.</source>
      <translation>La droite vaut pour des villes conformes à la loi rang-taille ajustée et réparties au hasard, loin de tout bord.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Spacing against size</source>
      <translation>Espacement selon la taille</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Small towns</source>
      <translation>Petites villes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Middle-sized towns</source>
      <translation>Villes moyennes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Large towns</source>
      <translation>Grandes villes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>The lines are medians for each third of the towns. Among many, the top 2% on either axis have no dot.</source>
      <translation>Les lignes sont les médianes de chaque tiers des villes. Si celles-ci sont nombreuses, les 2 % les plus élevées sur chaque axe n’ont pas de point.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Growth against distance</source>
      <translation>Croissance selon la distance</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Towards the right the classes have few towns, and D* is uncertain.</source>
      <translation>Vers la droite, les classes comptent peu de villes, et D* est incertain.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>For each threshold, the mean distance between neighbours among the towns of that size or more is compared with that of as many random points in the whole study area, and with that of as many towns drawn at random from all. The second test takes the sites as given, so empty land does not affect it.</source>
      <translation>Pour chaque seuil, la distance moyenne entre voisines parmi les villes de cette taille ou plus est comparée à celle d’autant de points aléatoires dans toute la zone d’étude, et à celle d’autant de villes tirées au hasard parmi toutes. Le second test tient les sites pour donnés : les espaces vides ne l’influencent donc pas.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/report.py" />
      <source>Growth is related to the distance from the nearest town that was larger at the earlier census, by Spearman's correlation. For its test, the mean ranks of towns of like earlier size are taken out, and the number of towns is reduced for the likeness of neighbours, after Clifford, Richardson and Hémon. With few poles and one trend across the region, the p-value can still be too small. Towns outside the study area are never counted as neighbours.</source>
      <translation>La croissance est mise en relation, par la corrélation de Spearman, avec la distance à la plus proche ville qui était plus grande au recensement antérieur. Pour le test, on retire les rangs moyens des villes de taille antérieure comparable, et le nombre de villes est réduit en raison de la ressemblance entre voisines, d’après Clifford, Richardson et Hémon. Avec peu de pôles et une tendance unique à travers la région, la p-valeur peut rester trop petite. Les villes hors de la zone d’étude ne comptent jamais comme voisines.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>No town reaches {size}, so there is no growth pole to measure to. Choose a lower size for the poles.</source>
      <translation>Aucune ville n’atteint {size} : il n’y a donc pas de pôle de croissance vers lequel mesurer. Choisissez une taille plus faible pour les pôles.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>of the growth test only, for lack of an earlier size</source>
      <translation>du seul test de croissance, faute de taille antérieure</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Spacing by town size</source>
      <translation>Espacement selon la taille des villes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Do large towns keep their distance from each other?</source>
      <translation>Les grandes villes se tiennent-elles à distance les unes des autres ?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Measures D* among the towns above each of several sizes. Central place theory expects the larger towns to be evenly spaced. Each class is tested against random positions, and against the same sites with their sizes shuffled.</source>
      <translation>Mesure D* parmi les villes qui dépassent chacun de plusieurs seuils de taille. Selon la théorie des lieux centraux, les plus grandes villes devraient être régulièrement espacées. Chaque classe est testée par rapport à des positions aléatoires, et par rapport aux mêmes sites dont les tailles sont permutées.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Also finds each town's nearest larger town and, given an earlier census, relates growth to its distance.</source>
      <translation>Trouve aussi, pour chaque ville, la plus proche des villes plus grandes et, si un recensement antérieur est fourni, met la croissance en relation avec la distance à celle-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Christaller, central place, hierarchy, size class, nearest larger neighbor, growth, spacing, Weibull</source>
      <translation>Christaller, lieux centraux, hiérarchie urbaine, classe de taille, plus proche voisin de taille supérieure, croissance, espacement, Weibull</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Towns with their nearest larger town</source>
      <translation>Villes avec leur plus proche ville plus grande</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>The input, with each town's distance to a larger one, and its growth.</source>
      <translation>La couche source, avec la distance de chaque ville à une ville plus grande, et sa croissance.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>One row for each threshold.</source>
      <translation>Une ligne par seuil.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>Links to larger towns</source>
      <translation>Liens vers les villes plus grandes</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/sizespacing/tool.py" />
      <source>A line from each town to its nearest larger town.</source>
      <translation>Une ligne reliant chaque ville à la plus proche des villes plus grandes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Clustering of {value}</source>
      <translation>Agrégation de {value}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>With these settings, no test detects clusters in {share} of the trials.</source>
      <translation>Avec ces paramètres, aucun test ne détecte les agrégats dans {share} des essais.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Best against weak clusters ({value}): {test}, which detects {share} of them with a sample of {size}.</source>
      <translation>Meilleur test face à une faible agrégation ({value}) : {test}, qui la détecte dans {share} des cas avec un échantillon de taille {size}.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Clusters, sample of {size}</source>
      <translation>Agrégats, échantillon de {size}</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Power is the chance that a test detects a pattern that is really there. The dashed lines mark {share}, which is commonly thought enough. A clustering of 0 is a random pattern, so it shows the false alarms.</source>
      <translation>La puissance est la probabilité qu’un test détecte une structure réellement présente. Les lignes en tirets marquent {share}, ce qui est généralement jugé suffisant. Une agrégation de 0 correspond à un semis aléatoire, et montre donc les fausses alertes.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Power</source>
      <translation>Puissance</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>The sample needed</source>
      <translation>L’échantillon nécessaire</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>The smallest of your sample sizes with a power of {share}. A dash: none has it.</source>
      <translation>La plus petite de vos tailles d’échantillon qui atteint une puissance de {share}. Un tiret : aucune ne l’atteint.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>Each trial draws independent distances to the first and second neighbour in an endless pattern, and makes the classic one-sided tests. The critical value of Holgate's correlation is simulated.</source>
      <translation>Chaque essai tire des distances indépendantes au premier et au deuxième voisin dans un semis infini, et effectue les tests unilatéraux classiques. La valeur critique de la corrélation de Holgate est simulée.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/report.py" />
      <source>The lattices are perfect. In the clusters, groups lie at random, their members coincide, and their sizes are geometric. Real patterns are less marked, so they need larger samples.</source>
      <translation>Les réseaux sont parfaits. Dans les semis agrégés, les groupes sont répartis au hasard, leurs membres sont confondus et leur taille suit une loi géométrique. Les semis réels sont moins marqués, et demandent donc de plus grands échantillons.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Sample sizes</source>
      <translation>Tailles d’échantillon</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>A list of how many locations or towns might be sampled.</source>
      <translation>Une liste des nombres de points ou de villes qui pourraient être échantillonnés.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Degrees of clustering</source>
      <translation>Degrés d’agrégation</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Each is the chance that a group has yet another member: 0 is random, 0.5 gives groups of two on average.</source>
      <translation>Chacun est la probabilité qu’un groupe ait un membre de plus : 0 donne un semis aléatoire, 0,5 des groupes de deux en moyenne.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Trials</source>
      <translation>Essais</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Simulated samples behind each figure. With 2,000, power is known to within about 2 percentage points.</source>
      <translation>Le nombre d’échantillons simulés pour chaque chiffre. Avec 2 000, la puissance est connue à environ 2 points de pourcentage près.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>The true pattern, which the test should tell from a random one.</source>
      <translation>Le semis réel, que le test devrait distinguer d’un semis aléatoire.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>The chance that a group has yet another member. Lattices have none.</source>
      <translation>La probabilité qu’un groupe ait un membre de plus. Sans objet pour les réseaux.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>The share of trials in which the test rejected randomness.</source>
      <translation>La part des essais où le test a rejeté l’hypothèse du hasard.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Power of the distance tests</source>
      <translation>Puissance des tests de distance</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Which distance test should I use, and how large a sample does it need?</source>
      <translation>Quel test de distance utiliser, et avec quelle taille d’échantillon ?</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>Simulates how often each of the five sampled distance tests detects clusters, a square lattice and a triangular one. It needs no data.</source>
      <translation>Simule la fréquence à laquelle chacun des cinq tests de distance par échantillonnage détecte des agrégats, un réseau carré et un réseau triangulaire. Aucune donnée n’est nécessaire.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>The patterns are ideal and have no edge, so real towns will need larger samples than these.</source>
      <translation>Ces semis sont idéaux et sans bord : des villes réelles demanderont donc de plus grands échantillons.</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>power, sample size, Thompson, Holgate, Pielou, Hopkins, simulation, study design</source>
      <translation>puissance, taille d’échantillon, Thompson, Holgate, Pielou, Hopkins, simulation, plan d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/spacing/testpower/tool.py" />
      <source>One row for each test, pattern and sample size.</source>
      <translation>Une ligne par test, par semis et par taille d’échantillon.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>places just outside the study area are left out</source>
      <translation>des lieux situés juste hors de la zone d’étude sont écartés</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>outside the study area</source>
      <translation>hors de la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>Places that count for the nearest region, from up to {distance} outside: {count}.</source>
      <translation>Lieux situés jusqu’à {distance} à l’extérieur et comptés pour la région la plus proche : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>No place lies in the study area. Check that the layers overlap and have the right CRS.</source>
      <translation>Aucun lieu ne se trouve dans la zone d’étude. Vérifiez que les couches se superposent et ont le bon SCR.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>The places fit the study area only with x and y swapped. Run “Swap X and Y coordinates” on them.</source>
      <translation>Les lieux ne correspondent à la zone d’étude que si x et y sont intervertis. Appliquez-leur l’outil « Intervertir les coordonnées X et Y ».</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/membership.py" />
      <source>Places that lie no more than {distance} outside the study area: {count}, such as {names}. If its edge is drawn roughly, set “{setting}” to take them in.</source>
      <translation>Lieux situés au plus à {distance} hors de la zone d’étude : {count}, par exemple {names}. Si le tracé de sa limite est grossier, réglez « {setting} » pour les inclure.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/units.py" />
      <source>many places could not be used</source>
      <translation>de nombreux lieux n’ont pas pu être utilisés</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/units.py" />
      <source>A table without geometry cannot be split by a study area. Use a group field instead.</source>
      <translation>Une table sans géométrie ne peut pas être découpée par une zone d’étude. Utilisez plutôt un champ de groupe.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/units.py" />
      <source>Just outside, and left out: {names}.</source>
      <translation>Lieux situés juste à l’extérieur, et écartés : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitting/units.py" />
      <source>{share} of the places, or of their weight, lack a usable position or value. If these differ from the others, the result is biased. Ask for the layer “Problems” to see them, and complete them.</source>
      <translation>Pour {share} des lieux, ou de leur poids, il manque une position ou une valeur utilisable. Si ces lieux diffèrent des autres, le résultat est biaisé. Demandez la couche « Problèmes » pour les voir, et complétez-les.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/base.py" />
      <source>Cells of “{layer}” with a negative value: {count}. If it stands for NoData, enter it in the layer's properties, under Transparency, as an additional NoData value.</source>
      <translation>Cellules de « {layer} » ayant une valeur négative : {count}. Si elle signifie NoData, saisissez-la dans les propriétés de la couche, sous Transparence, comme valeur NoData supplémentaire.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>x and y seem to be swapped</source>
      <translation>x et y semblent intervertis</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>parts of one place seem to repeat its size</source>
      <translation>les parties d’un même lieu semblent en répéter la taille</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>a row of totals may be among the data</source>
      <translation>une ligne de totaux figure peut-être parmi les données</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>no geometry</source>
      <translation>sans géométrie</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>a size of 0</source>
      <translation>taille de 0</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>in cells that reach beyond the study area</source>
      <translation>dans des mailles qui débordent de la zone d’étude</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>counted with another place at the same position</source>
      <translation>compté avec un autre lieu de même position</translation>
    </message>
    <message>
      <location filename="../algorithms/study/doubts.py" />
      <source>no value in “{field}”</source>
      <translation>sans valeur dans « {field} »</translation>
    </message>
    <message>
      <location filename="../algorithms/study/formatting.py" />
      <source>1,234.5</source>
      <extracomment>Write this number with the separators of the language.</extracomment>
      <translation>1 234,5</translation>
    </message>
    <message>
      <location filename="../algorithms/study/formatting.py" />
      <source>{items} and {count} more</source>
      <translation>{items} et {count} de plus</translation>
    </message>
    <message>
      <location filename="../algorithms/study/notes.py" />
      <source>Left out ({reason}): {count}.</source>
      <translation>Éléments écartés ({reason}) : {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/notes.py" />
      <source>They are: {names}.</source>
      <translation>Il s’agit de : {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/notes.py" />
      <source>They are: {names}, with {share} of all “{field}”.</source>
      <translation>Il s’agit de : {names}, soit {share} du total de « {field} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/study/plane.py" />
      <source>Some coordinates are impossible in {crs}. Assign the layer the CRS that it was made in.</source>
      <translation>Certaines coordonnées sont impossibles dans {crs}. Attribuez à la couche le SCR dans lequel elle a été créée.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/plane.py" />
      <source>The area is too large for a flat map: distances are distorted by up to {error}. Split it into regions.</source>
      <translation>La zone est trop vaste pour une carte plane : la déformation des distances atteint {error}. Divisez-la en régions.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/plane.py" />
      <source>Lambert's equal-area projection centred at longitude {longitude}, latitude {latitude}</source>
      <translation>projection équivalente de Lambert, centrée sur la longitude {longitude} et la latitude {latitude}</translation>
    </message>
    <message>
      <location filename="../algorithms/study/plane.py" />
      <source>none: coordinates count as metres</source>
      <translation>aucune : les coordonnées sont lues comme des mètres</translation>
    </message>
    <message>
      <location filename="../algorithms/study/region.py" />
      <source>The study area cannot be brought into the CRS of the places. Check both layers' CRS.</source>
      <translation>La zone d’étude ne peut pas être reprojetée dans le SCR des lieux. Vérifiez le SCR des deux couches.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>Positions are rounded to {step}, which is too fine to matter.</source>
      <translation>Les positions sont arrondies à {step}, ce qui est trop fin pour compter.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>The places lie on a grid of {step}, but no two share a position, so this was taken for their true layout. If they were rounded and then merged, say so under the advanced parameters.</source>
      <translation>Les lieux sont sur une grille de {step}, mais aucun ne partage sa position : elle a donc été prise pour leur disposition réelle. S’ils ont été arrondis puis fusionnés, indiquez-le dans les paramètres avancés.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>{share} of the positions lie on a grid of {step}, so that share of the simulated ones was rounded alike.</source>
      <translation>{share} des positions sont sur une grille de {step} : la même part des positions simulées a donc été arrondie de même.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>The positions lie on a grid of {step}, so the simulated ones were rounded alike.</source>
      <translation>Les positions sont sur une grille de {step} : les positions simulées ont donc été arrondies de même.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/rounding.py" />
      <source>A pattern finer than that cannot be seen.</source>
      <translation>Une structure plus fine ne peut pas être vue.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/snapshot.py" />
      <source>feature {id}</source>
      <translation>entité {id}</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>The study area spans more than a hemisphere, which no flat map can hold. Split it with a region field, such as the continent.</source>
      <translation>La zone d’étude s’étend sur plus d’un hémisphère, ce qu’aucune carte plane ne peut contenir. Découpez-la avec un champ de région, par exemple le continent.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>No study area was given, so it was estimated from the convex hull of the places.</source>
      <translation>Aucune zone d’étude n’a été indiquée : elle a donc été estimée d’après l’enveloppe convexe des lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>No study area was given, so it was estimated from the convex hull of the places. If the real area is not convex, the places will seem more clustered than they are.</source>
      <translation>Aucune zone d’étude n’a été indiquée : elle a donc été estimée d’après l’enveloppe convexe des lieux. Si la zone réelle n’est pas convexe, les lieux paraîtront plus agrégés qu’ils ne le sont.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>The raster has very many cells, so blocks of {count} by {count} were added up.</source>
      <translation>Le raster a de très nombreuses cellules : des blocs de {count} sur {count} ont donc été additionnés.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>a count must be a whole number up to 10¹², not a share or a density.</source>
      <translation>un effectif doit être un nombre entier d’au plus 10¹², et non une proportion ou une densité.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>No other group has places at other positions here, so there is nothing to compare this one with.</source>
      <translation>Aucun autre groupe n’a ici de lieux à d’autres positions : il n’y a donc rien à quoi comparer celui-ci.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/unit.py" />
      <source>Chance needs more possible sites than places, but the study area has {sites} sites for {places} places. Give all sites, those of the places among them.</source>
      <translation>Le hasard a besoin de plus de sites possibles que de lieux, or la zone d’étude a {sites} sites pour {places} lieux. Fournissez tous les sites, y compris ceux des lieux.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>an infinite number cannot be used. Correct it, or clear it.</source>
      <translation>un nombre infini ne peut pas être utilisé. Corrigez-le ou effacez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>a negative number cannot be used. If it stands for missing data, clear it.</source>
      <translation>un nombre négatif ne peut pas être utilisé. S’il désigne une donnée manquante, effacez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>Field “{field}”, feature {id}, value “{value}”:</source>
      <translation>Champ « {field} », entité {id}, valeur « {value} » :</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>a dash may mean none or unknown. Replace it with 0, or clear it.</source>
      <translation>un tiret peut signifier « néant » ou « inconnu ». Remplacez-le par 0, ou effacez-le.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>this is not a number. Correct it, or clear it.</source>
      <translation>ce n’est pas un nombre. Corrigez cette valeur ou effacez-la.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>its decimal mark differs from that of “{other}”. Write all numbers alike.</source>
      <translation>son séparateur décimal diffère de celui de « {other} ». Écrivez tous les nombres de la même façon.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>this is ambiguous, for nothing shows whether the mark separates decimals or thousands. Remove the thousands separators, or add a zero after the decimals of one value.</source>
      <translation>cette valeur est ambiguë, car rien n’indique si le signe sépare les décimales ou les milliers. Supprimez les séparateurs de milliers, ou ajoutez un zéro après les décimales de l’une des valeurs.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>Separate the numbers with semicolons, as in 2000; 5000; 10000.</source>
      <translation>Séparez les nombres par des points-virgules, comme dans 2000; 5000; 10000.</translation>
    </message>
    <message>
      <location filename="../algorithms/study/values.py" />
      <source>“{setting}”, value “{value}”:</source>
      <translation>« {setting} », valeur « {value} » :</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/attributes.py" />
      <source>texts were cut to the 254 bytes that a shapefile holds</source>
      <translation>des textes ont été tronqués aux 254 octets qu’admet un shapefile</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/attributes.py" />
      <source>texts lost letters that the chosen encoding lacks</source>
      <translation>des textes ont perdu des caractères absents de l’encodage choisi</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/attributes.py" />
      <source>numbers lost digits that a shapefile cannot hold</source>
      <translation>des nombres ont perdu des chiffres qu’un shapefile ne peut pas stocker</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/attributes.py" />
      <source>In the field “{field}” of “{file}”, {loss}: {count}. Save to a GeoPackage to keep them whole.</source>
      <translation>Dans le champ « {field} » de « {file} », {loss} : {count}. Enregistrez dans un GeoPackage pour les conserver intacts.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/clashes.py" />
      <source>“{output}” would be written to {file}, and “{other}” ({name}) would be lost. Choose another file or table.</source>
      <translation>La sortie « {output} » serait écrite dans {file}, et « {other} » ({name}) serait perdu. Choisissez un autre fichier ou une autre table.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/destinations.py" />
      <source>“{file}” cannot be written. Choose another file or format.</source>
      <translation>Impossible d’écrire « {file} ». Choisissez un autre fichier ou un autre format.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/fields.py" />
      <source>The input has a field “{old}”, so the result is in “{new}”.</source>
      <translation>La couche source a déjà un champ « {old} » : le résultat se trouve donc dans « {new} ».</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/fields.py" />
      <source>The field “{old}” is called “{new}” in the output.</source>
      <translation>Le champ « {old} » s’appelle « {new} » dans la couche en sortie.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/sinks.py" />
      <source>Not all rows were stored. The disk may be full.</source>
      <translation>Les lignes n’ont pas toutes été enregistrées. Le disque est peut-être plein.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/sinks.py" />
      <source>This format has kept only {kept} of {all} rows.</source>
      <translation>Lignes conservées par ce format : {kept} sur {all} seulement.</translation>
    </message>
    <message>
      <location filename="../algorithms/writing/sinks.py" />
      <source>Large layers are written without a spatial index. “Create spatial index” makes them draw faster.</source>
      <translation>Les grandes couches sont écrites sans index spatial. « Créer un index spatial » accélère leur affichage.</translation>
    </message>
    <message>
      <location filename="../core/arrays.py" />
      <source>Points must be given as rows of two finite numbers, x and y.</source>
      <translation>Les points doivent être fournis sous forme de lignes de deux nombres finis, x et y.</translation>
    </message>
    <message>
      <location filename="../core/arrays.py" />
      <source>Too few places: {count}, where at least {least} are needed.</source>
      <translation>Trop peu de lieux : {count}, alors qu’il en faut au moins {least}.</translation>
    </message>
    <message>
      <location filename="../core/central_places/_delaunay.py" />
      <source>The places lie in a line, or too nearly so to form triangles.</source>
      <translation>Les lieux sont alignés, ou trop près de l’être pour former des triangles.</translation>
    </message>
    <message>
      <location filename="../core/central_places/_shape_test.py" />
      <source>The edge rule leaves no triangle. Choose another rule, or a larger study area.</source>
      <translation>La règle de bord ne laisse aucun triangle. Choisissez une autre règle, ou une zone d’étude plus grande.</translation>
    </message>
    <message>
      <location filename="../core/central_places/_shape_test.py" />
      <source>There are no triangles.</source>
      <translation>Il n’y a aucun triangle.</translation>
    </message>
    <message>
      <location filename="../core/central_places/_shape_test.py" />
      <source>Each triangle needs two angles that are above 0° and sum to less than 180°.</source>
      <translation>Il faut pour chaque triangle deux angles supérieurs à 0°, dont la somme est inférieure à 180°.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>Rounding needs a step above 0, and a share above 0 and at most 1.</source>
      <translation>L’arrondi demande un pas supérieur à 0, et une part supérieure à 0 et d’au plus 1.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>There are fewer possible sites than places: {sites} for {places}. A site takes one place, so give all sites, those of the places among them.</source>
      <translation>Il y a moins de sites possibles que de lieux : {sites} pour {places}. Un site accueille un seul lieu : fournissez donc tous les sites, y compris ceux des lieux.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>The grid to which positions are rounded is too coarse for this study area.</source>
      <translation>La grille sur laquelle les positions sont arrondies est trop grossière pour cette zone d’étude.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>Chance has too few different positions for the places. The grid is too coarse.</source>
      <translation>Le hasard dispose de trop peu de positions distinctes pour les lieux. La grille est trop grossière.</translation>
    </message>
    <message>
      <location filename="../core/chance/_models.py" />
      <source>Counts and weights must be numbers of 0 or more, one for each zone or site.</source>
      <translation>Les effectifs et les poids doivent être des nombres positifs ou nuls, un par zone ou par site.</translation>
    </message>
    <message>
      <location filename="../core/chance/_surface.py" />
      <source>The surface is zero or missing all over the study area. Check that it covers it, and its CRS.</source>
      <translation>La surface de référence est nulle ou absente dans toute la zone d’étude. Vérifiez qu’elle la couvre, ainsi que son SCR.</translation>
    </message>
    <message>
      <location filename="../core/chance/_surface.py" />
      <source>A raster needs rows and columns of counts, and a cell size above 0.</source>
      <translation>Un raster demande des lignes et des colonnes d’effectifs, et une taille de cellule supérieure à 0.</translation>
    </message>
    <message>
      <location filename="../core/density/_centre.py" />
      <source>None of the centres lies among these zones. Add one, or leave the layer of centres out.</source>
      <translation>Aucun des centres ne se trouve parmi ces zones. Ajoutez-en un, ou n’indiquez pas de couche des centres.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The radius must be greater than 0. Leave it unset to use all zones.</source>
      <translation>Le rayon doit être supérieur à 0. Laissez-le vide pour utiliser toutes les zones.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The number of rings must be between 3 and 1,000.</source>
      <translation>Le nombre de couronnes doit être compris entre 3 et 1 000.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The errors of position and count must not be negative.</source>
      <translation>Les erreurs de position et de dénombrement ne doivent pas être négatives.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>Travel costs need the areas of the zones. Use polygons, or give an area field.</source>
      <translation>Les coûts de déplacement nécessitent la superficie des zones. Utilisez des polygones, ou indiquez un champ de superficie.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>Travel costs do not form a disc. Fit on the land that the zones cover.</source>
      <translation>Les coûts de déplacement ne forment pas un disque. Ajustez sur le territoire couvert par les zones.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The centre lies far outside the zones, {distance} km from the nearest. Check its position and its CRS.</source>
      <translation>Le centre se trouve loin en dehors des zones, à {distance} km de la plus proche. Vérifiez sa position et son SCR.</translation>
    </message>
    <message>
      <location filename="../core/density/_city.py" />
      <source>The radius is {radius} km, but the farthest zone is {distance} km from the centre. Give the radius in km, not in metres.</source>
      <translation>Le rayon est de {radius} km, mais la zone la plus éloignée est à {distance} km du centre. Indiquez le rayon en km, et non en mètres.</translation>
    </message>
    <message>
      <location filename="../core/density/_clark.py" />
      <source>The mean distance and the population must be greater than 0.</source>
      <translation>La distance moyenne et la population doivent être supérieures à 0.</translation>
    </message>
    <message>
      <location filename="../core/density/_clark.py" />
      <source>The radius must be greater than the mean distance. Both are in km.</source>
      <translation>Le rayon doit être supérieur à la distance moyenne. Tous deux sont en km.</translation>
    </message>
    <message>
      <location filename="../core/density/_clark.py" />
      <source>The gradient is too steep to measure: nearly everyone lives at the inner or the outer edge. Use smaller zones, or check the centre and the radius.</source>
      <translation>Le gradient est trop fort pour être mesuré : presque toute la population vit à la limite intérieure ou extérieure. Utilisez des zones plus petites, ou vérifiez le centre et le rayon.</translation>
    </message>
    <message>
      <location filename="../core/density/_gradient.py" />
      <source>Nobody lives within {radius} km of the centre. Check the centre, the radius and the population field.</source>
      <translation>Personne n’habite à moins de {radius} km du centre. Vérifiez le centre, le rayon et le champ de population.</translation>
    </message>
    <message>
      <location filename="../core/density/_gradient.py" />
      <source>Everyone lives at the centre or equally far from it, so there is no gradient to measure. Use smaller zones or a larger radius.</source>
      <translation>Toute la population vit au centre ou à la même distance de celui-ci : il n’y a donc pas de gradient à mesurer. Utilisez des zones plus petites ou un rayon plus grand.</translation>
    </message>
    <message>
      <location filename="../core/density/_profile.py" />
      <source>Give at least one population field.</source>
      <translation>Indiquez au moins un champ de population.</translation>
    </message>
    <message>
      <location filename="../core/density/_profile.py" />
      <source>The step must be greater than 0.</source>
      <translation>Le pas doit être supérieur à 0.</translation>
    </message>
    <message>
      <location filename="../core/density/_profile.py" />
      <source>A step of {step} km does not suit a radius of {radius} km. Give it in km, for 1 to 1,000 steps.</source>
      <translation>Un pas de {step} km ne convient pas à un rayon de {radius} km. Indiquez-le en km, de façon à obtenir de 1 à 1 000 pas.</translation>
    </message>
    <message>
      <location filename="../core/density/_zones.py" />
      <source>Nobody lives in these zones. Check the population field.</source>
      <translation>Personne n’habite dans ces zones. Vérifiez le champ de population.</translation>
    </message>
    <message>
      <location filename="../core/density/_zones.py" />
      <source>Populations, areas and costs must be one finite number per zone, and not negative.</source>
      <translation>Les populations, les superficies et les coûts doivent être des nombres finis et non négatifs, à raison d’un par zone.</translation>
    </message>
    <message>
      <location filename="../core/density/_zones.py" />
      <source>Each zone must be a polygon with an area.</source>
      <translation>Chaque zone doit être un polygone de superficie non nulle.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_cells.py" />
      <source>The grid size must be a positive number of metres.</source>
      <translation>Le pas de la grille doit être un nombre de mètres strictement positif.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_comparison.py" />
      <source>There must be one value for each place.</source>
      <translation>Il faut une valeur par lieu.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_distances.py" />
      <source>A cost matrix must have one row and one column for each place.</source>
      <translation>Une matrice de coûts doit avoir une ligne et une colonne par lieu.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_distances.py" />
      <source>Weights and distances must be finite, and not negative.</source>
      <translation>Les poids et les distances doivent être finis et non négatifs.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_flows.py" />
      <source>Each flow needs one origin, one destination and one count.</source>
      <translation>Il faut pour chaque flux une origine, une destination et un effectif.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_flows.py" />
      <source>Origins and destinations must be indices of places.</source>
      <translation>Les origines et les destinations doivent être des indices de lieux.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_regionalise.py" />
      <source>The number of parts must be at least 1.</source>
      <translation>Le nombre de parties doit être d’au moins 1.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_regionalise.py" />
      <source>At most 10,000 places can be merged into parts. Set a grid size to sum them into cells.</source>
      <translation>Au plus 10 000 lieux peuvent être fusionnés en parties. Indiquez un pas de grille pour les regrouper en mailles.</translation>
    </message>
    <message>
      <location filename="../core/dmodel/_regionalise.py" />
      <source>Too few places have weight ({count}) for {parts} parts. Ask for fewer.</source>
      <translation>Lieux de poids non nul : {count} seulement, trop peu pour {parts} parties. Demandez moins de parties.</translation>
    </message>
    <message>
      <location filename="../core/grids/_blocks.py" />
      <source>There would be over 5,000,000 points, more than any tool takes. Set a larger cell size.</source>
      <translation>Il y aurait plus de 5 000 000 de points, plus qu'aucun outil n'en accepte. Choisissez une taille de maille plus grande.</translation>
    </message>
    <message>
      <location filename="../core/grids/_dense.py" />
      <source>The dense cells lie in over 10,000,000 scattered pieces. Sum them to a larger cell size.</source>
      <translation>Les mailles denses forment plus de 10 000 000 de morceaux épars. Sommez-les en mailles plus grandes.</translation>
    </message>
    <message>
      <location filename="../core/grids/_gaps.py" />
      <source>The gap is too small for so many buildings. Take a larger one, or split the layer by region.</source>
      <translation>L'écart est trop petit pour autant de bâtiments. Prenez-en un plus grand, ou découpez la couche par région.</translation>
    </message>
    <message>
      <location filename="../core/montecarlo.py" />
      <source>The number of simulations must be between 0 and 99,999. For most purposes 999 will do.</source>
      <translation>Le nombre de simulations doit être compris entre 0 et 99 999. Dans la plupart des cas, 999 suffit.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_analysis.py" />
      <source>Some cells are less than 95% inside the study area, but the models need equal cells.</source>
      <translation>Certaines mailles sont à moins de 95 % dans la zone d’étude, alors que les modèles demandent des mailles égales.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_association.py" />
      <source>Each place needs exactly one category.</source>
      <translation>Chaque lieu doit avoir une catégorie et une seule.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_association.py" />
      <source>At least two categories are needed to form a pair.</source>
      <translation>Il faut au moins deux catégories pour former une paire.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_association.py" />
      <source>There are {count} categories, but at most 100 can be compared. Merge the rare ones.</source>
      <translation>Il y a {count} catégories, mais on ne peut en comparer que 100 au plus. Fusionnez les plus rares.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_counts.py" />
      <source>Counts must be whole numbers from 0 to 10¹².</source>
      <translation>Les effectifs doivent être des nombres entiers de 0 à 10¹².</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_counts.py" />
      <source>Too few cells: {count}, where at least {least} are needed.</source>
      <translation>Trop peu de mailles : {count}, alors qu’il en faut au moins {least}.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_counts.py" />
      <source>All the cells used are empty, so there is nothing to analyse.</source>
      <translation>Toutes les mailles utilisées sont vides : il n’y a rien à analyser.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_fitting.py" />
      <source>The model fits best where it turns into a simpler one.</source>
      <translation>Le modèle s’ajuste le mieux là où il se réduit à un modèle plus simple.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_fitting.py" />
      <source>The models are not fitted to counts above 1,000,000.</source>
      <translation>Les modèles ne sont pas ajustés à des effectifs supérieurs à 1 000 000.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>The cell size must be greater than 0.</source>
      <translation>La taille de maille doit être supérieure à 0.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>The least cover of a cell must be between 0 and 1.</source>
      <translation>La couverture minimale d’une maille doit être comprise entre 0 et 1.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>Too few cells of {size} m fit in the study area: {count}, where at least {least} are needed. Choose a smaller cell size or a lower least cover.</source>
      <translation>Trop peu de mailles de {size} m tiennent dans la zone d’étude : {count}, alors qu’il en faut au moins {least}. Réduisez la taille de maille ou la couverture minimale.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_grid.py" />
      <source>Cells of {size} m would make more than 5,000,000 quadrats. Choose a size of at least {least} m.</source>
      <translation>Des mailles de {size} m donneraient plus de 5 000 000 de quadrats. Choisissez une taille d’au moins {least} m.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>The variance is not above the mean.</source>
      <translation>La variance n’est pas supérieure à la moyenne.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>The variance is not below the mean.</source>
      <translation>La variance n’est pas inférieure à la moyenne.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>The counts are too even: the share p would exceed 1.</source>
      <translation>Les effectifs sont trop réguliers : la proportion p dépasserait 1.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_models.py" />
      <source>No parameters in range give the mean, variance and skewness of the counts.</source>
      <translation>Aucun jeu de paramètres admissible ne donne la moyenne, la variance et l’asymétrie des effectifs.</translation>
    </message>
    <message>
      <location filename="../core/quadrats/_sizes.py" />
      <source>The number of grid origins must be at least 1.</source>
      <translation>Le nombre d’origines de grille doit être d’au moins 1.</translation>
    </message>
    <message>
      <location filename="../core/requirements.py" />
      <source>This QGIS has Python {found}, and version {needed} or later is needed. Install a newer QGIS, which brings a newer Python. On Linux that takes a newer release of the system.</source>
      <translation>Ce QGIS utilise Python {found}, alors qu’il faut la version {needed} ou une plus récente. Installez un QGIS plus récent, qui apporte un Python plus récent. Sous Linux, cela demande une version plus récente du système.</translation>
    </message>
    <message>
      <location filename="../core/requirements.py" />
      <source>The Python package {package} is missing. Version {needed} or later is needed. On Debian or Ubuntu run “sudo apt install python3-{package}”; on Windows choose python3-{package} in the OSGeo4W installer; elsewhere run “{command}” with the Python of QGIS. Then restart QGIS.</source>
      <translation>Le paquet Python {package} est absent. Il faut la version {needed} ou une plus récente. Sous Debian ou Ubuntu, exécutez « sudo apt install python3-{package} » ; sous Windows, choisissez python3-{package} dans l’installateur OSGeo4W ; ailleurs, exécutez « {command} » avec le Python de QGIS. Redémarrez ensuite QGIS.</translation>
    </message>
    <message>
      <location filename="../core/requirements.py" />
      <source>The Python package {package} is too old: it is version {found}. Version {needed} or later is needed. Install a newer QGIS, or run “{command}” with the Python of QGIS. Then restart QGIS.</source>
      <translation>Le paquet Python {package} est trop ancien : il est en version {found}. Il faut la version {needed} ou une plus récente. Installez un QGIS plus récent, ou exécutez « {command} » avec le Python de QGIS. Redémarrez ensuite QGIS.</translation>
    </message>
    <message>
      <location filename="../core/requirements.py" />
      <source>The Python package {package} is installed but does not work. Version {needed} or later is needed. On Debian or Ubuntu run “sudo apt install --reinstall python3-{package}”; on Windows reinstall python3-{package} in the OSGeo4W installer; elsewhere install another version of QGIS, or run “{command}” with the Python of QGIS. Then restart QGIS. Python says: {reason}</source>
      <translation>Le paquet Python {package} est installé, mais ne fonctionne pas. Il faut la version {needed} ou une plus récente. Sous Debian ou Ubuntu, exécutez « sudo apt install --reinstall python3-{package} » ; sous Windows, réinstallez python3-{package} dans l’installateur OSGeo4W ; ailleurs, installez une autre version de QGIS, ou exécutez « {command} » avec le Python de QGIS. Redémarrez ensuite QGIS. Python indique : {reason}</translation>
    </message>
    <message>
      <location filename="../core/roads/_building.py" />
      <source>No road leads back to where it started. Check the direction field, or clear it.</source>
      <translation>Aucune route ne ramène à son point de départ. Vérifiez le champ de sens, ou retirez-le.</translation>
    </message>
    <message>
      <location filename="../core/roads/_building.py" />
      <source>Each line needs one speed above 0, and one direction: 1, 0 or −1.</source>
      <translation>Chaque ligne doit avoir une vitesse supérieure à 0 et un sens : 1, 0 ou −1.</translation>
    </message>
    <message>
      <location filename="../core/roads/_building.py" />
      <source>The roads have no length. Check the layer, its filter and “Selected features only”.</source>
      <translation>Les routes n’ont pas de longueur. Vérifiez la couche, son filtre et « Entité(s) sélectionnée(s) uniquement ».</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>Each place needs a category, and any weight must be above 0.</source>
      <translation>Chaque lieu doit avoir une catégorie, et tout poids doit être supérieur à 0.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>All places are of one category, so there is nothing to mix.</source>
      <translation>Tous les lieux sont de la même catégorie : il n’y a donc rien à mêler.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>Colocation takes up to 100,000 places at a time. Split them by region.</source>
      <translation>La colocalisation accepte jusqu’à 100 000 lieux à la fois. Répartissez-les par région.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>There are {count} categories, and colocation takes up to 50. Merge the rare ones.</source>
      <translation>Il y a {count} catégories, et la colocalisation en accepte jusqu’à 50. Regroupez les plus rares.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>With so many places and categories, give at most {count} distances.</source>
      <translation>Avec autant de lieux et de catégories, indiquez au plus {count} distances.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>With so many categories, so many simulations would not fit into memory. Take 9,999.</source>
      <translation>Avec autant de catégories, autant de simulations ne tiendraient pas en mémoire. Prenez-en 9 999.</translation>
    </message>
    <message>
      <location filename="../core/scale/_colocation.py" />
      <source>Over 10,000,000 pairs of places lie within the longest distance. Give shorter distances.</source>
      <translation>Plus de 10 000 000 de paires de lieux sont en deçà de la plus longue distance. Indiquez des distances plus courtes.</translation>
    </message>
    <message>
      <location filename="../core/scale/_distances.py" />
      <source>Give between 1 and 200 distances, each above 0.</source>
      <translation>Indiquez de 1 à 200 distances, toutes supérieures à 0.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>Each zone needs one finite value.</source>
      <translation>Chaque zone doit avoir une valeur finie.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>All zones have the same value or rate, so none can stand out.</source>
      <translation>Toutes les zones ont la même valeur ou le même taux : aucune ne peut donc ressortir.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>The number of permutations cannot be negative.</source>
      <translation>Le nombre de permutations ne peut pas être négatif.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>Hot spots takes up to 250,000 zones at a time. Split them by region, or merge them.</source>
      <translation>« Points chauds » accepte jusqu’à 250 000 zones à la fois. Répartissez-les par région, ou fusionnez-les.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>No zone has a neighbour.</source>
      <translation>Aucune zone n’a de voisine.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>Neighbours must be given as rows of the indices of two different zones.</source>
      <translation>Les voisinages doivent être donnés en lignes d’indices de deux zones différentes.</translation>
    </message>
    <message>
      <location filename="../core/scale/_hotspots.py" />
      <source>For rates, each zone needs a population above 0 and a count that is not negative.</source>
      <translation>Pour des taux, chaque zone doit avoir une population supérieure à 0 et un effectif non négatif.</translation>
    </message>
    <message>
      <location filename="../core/scale/_ripley.py" />
      <source>The longest distance exceeds the whole study area. Distances are in metres.</source>
      <translation>La plus longue distance dépasse toute la zone d’étude. Les distances sont en mètres.</translation>
    </message>
    <message>
      <location filename="../core/scale/_ripley.py" />
      <source>Each point needs an intensity above 0.</source>
      <translation>Chaque point doit avoir une intensité supérieure à 0.</translation>
    </message>
    <message>
      <location filename="../core/scale/_ripley.py" />
      <source>Ripley's functions take up to 1,000,000 places at a time. Split them by region.</source>
      <translation>Les fonctions de Ripley acceptent jusqu’à 1 000 000 de lieux à la fois. Répartissez-les par région.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>No circle within the largest share of the population holds more cases than expected. Raise that share.</source>
      <translation>Aucun cercle en deçà de la part maximale de la population ne contient plus de cas qu’attendu. Augmentez cette part.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>The cluster scan takes up to 20,000 positions at a time. Split them by region, or sum them into zones.</source>
      <translation>La détection d’agrégats accepte jusqu’à 20 000 positions à la fois. Répartissez-les par région, ou regroupez-les en zones.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>The largest share of the population must lie between 0 and 1.</source>
      <translation>La part maximale de la population doit être comprise entre 0 et 1.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>Each place needs a whole number of cases, which without a population is 0 or 1.</source>
      <translation>Chaque lieu doit avoir un nombre entier de cas, qui vaut 0 ou 1 en l’absence de population.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>Each place needs a population above 0.</source>
      <translation>Chaque lieu doit avoir une population supérieure à 0.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>There are no cases.</source>
      <translation>Il n’y a aucun cas.</translation>
    </message>
    <message>
      <location filename="../core/scale/_scan.py" />
      <source>Every place is a case, so there is nothing to compare the cases with.</source>
      <translation>Chaque lieu est un cas : il n’y a donc rien à quoi comparer les cas.</translation>
    </message>
    <message>
      <location filename="../core/scale/_sums.py" />
      <source>Over 1,000,000,000 pairs of places lie within the longest distance. Give shorter ones.</source>
      <translation>Plus de 1 000 000 000 de paires de lieux sont en deçà de la plus longue distance. Indiquez-en de plus courtes.</translation>
    </message>
    <message>
      <location filename="../core/scale/_sums.py" />
      <source>The study area's edge is too detailed for isotropic weights of so many places. Take the translation correction, or simplify the study area.</source>
      <translation>Le bord de la zone d’étude est trop détaillé pour les poids isotropes de tant de lieux. Prenez la correction par translation, ou simplifiez la zone d’étude.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_classes.py" />
      <source>Size thresholds must be one or more numbers, none of them negative.</source>
      <translation>Les seuils de taille doivent être un ou plusieurs nombres, dont aucun n’est négatif.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>A lattice cannot follow zones, a raster or sites. Choose a random pattern or clusters.</source>
      <translation>Un réseau régulier ne peut suivre ni des zones, ni un raster, ni des sites. Choisissez un semis aléatoire ou des agrégats.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>Clustering must be at least 0 and less than 1, not {value}.</source>
      <translation>L’agrégation doit être supérieure ou égale à 0 et inférieure à 1, et non {value}.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>The number of places must be between 1 and 5,000,000.</source>
      <translation>Le nombre de lieux doit être compris entre 1 et 5 000 000.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>Jitter and spread must be numbers of 0 or more.</source>
      <translation>La perturbation et la dispersion doivent être des nombres supérieurs ou égaux à 0.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>The number of levels must be between 1 and {most}.</source>
      <translation>Le nombre de niveaux doit être compris entre 1 et {most}.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_generate.py" />
      <source>No point of the lattice falls in the study area. Ask for more places.</source>
      <translation>Aucun point du réseau ne tombe dans la zone d’étude. Demandez davantage de lieux.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_nearest.py" />
      <source>The order of neighbours must be at least 1.</source>
      <translation>L’ordre de voisinage doit être d’au moins 1.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_power.py" />
      <source>Sample sizes must be whole numbers from 3 to 10,000.</source>
      <translation>Les tailles d’échantillon doivent être des nombres entiers de 3 à 10 000.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_power.py" />
      <source>The significance level must be above 0 and below 1.</source>
      <translation>Le seuil de signification doit être supérieur à 0 et inférieur à 1.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_power.py" />
      <source>At least one trial is needed.</source>
      <translation>Il faut au moins un essai.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_ranksize.py" />
      <source>All places have the same size, so they cannot be ranked. Choose another size field.</source>
      <translation>Tous les lieux ont la même taille : ils ne peuvent donc pas être classés. Choisissez un autre champ de taille.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_sampled.py" />
      <source>The further neighbour's order must be higher than the nearer one's, which is at least 1.</source>
      <translation>L’ordre du voisin le plus éloigné doit être supérieur à celui du plus proche, qui vaut au moins 1.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_sampled.py" />
      <source>The sample size must be at least {least}.</source>
      <translation>La taille de l’échantillon doit être d’au moins {least}.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_sampled.py" />
      <source>The sample of {sample} is larger than the number of places, {count}. Choose a smaller sample size.</source>
      <translation>La taille de l’échantillon, {sample}, dépasse le nombre de lieux, {count}. Choisissez un échantillon plus petit.</translation>
    </message>
    <message>
      <location filename="../core/spacing/_sizes.py" />
      <source>Sizes must be positive numbers, one for each place.</source>
      <translation>Les tailles doivent être des nombres strictement positifs, à raison d’un par lieu.</translation>
    </message>
    <message>
      <location filename="../core/window.py" />
      <source>A study area must be a polygon with an area.</source>
      <translation>Une zone d’étude doit être un polygone de superficie non nulle.</translation>
    </message>
    <message>
      <location filename="../core/window.py" />
      <source>All places lie in a line or at one spot, so they outline no area. Give a study area.</source>
      <translation>Tous les lieux sont alignés ou confondus, et ne délimitent donc aucune surface. Indiquez une zone d’étude.</translation>
    </message>
    <message>
      <location filename="../core/window.py" />
      <source>Too few places to estimate the area: at least 3 must lie off their convex hull. Give a study area.</source>
      <translation>Trop peu de lieux pour estimer la superficie : il en faut au moins 3 qui ne soient pas sur le contour de leur enveloppe convexe. Indiquez une zone d’étude.</translation>
    </message>
  </context>
</TS>
