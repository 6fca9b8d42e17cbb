kind-bar3 = A quadratic element has a third node midway, so the unknown can be a parabola.
topic-integral = the integral along it
topic-along = results along it
pane-errors = As the mesh is refined
head-largest-error = largest error
rod-functions = Inside the element we assume that { $unknown } is { $quadratic ->
        [yes] the parabola through its three nodal values
       *[no] the straight line between its two nodal values
    }. Each shape function N is 1 at its own node and 0 at the others, and ξ runs from 0 at the first node to 1 at the
    second. Their slopes B give the slope of { $unknown }.
rod-integral = Each entry is the integral of Bᵢ·a·Bⱼ, where a = { $rigidity }. { $varies ->
        [yes] Here a varies along the element. { $quadratic ->
            [yes] Written in ξ, a polynomial is integrated term by term: ξⁿ gives 1/(n + 1).
           *[no] B is constant, so each entry is ± the mean of a, divided by L.
        }
       *[no] { $quadratic ->
            [yes] Here a is constant, and the integrals are 7, 1, −8 and 16 times a/(3L).
           *[no] Here a and B are constant, so every entry is a/L with a plus or a minus.
        }
    }
rod-loads = Here s is the amount per unit length. The shape functions share it among the nodes. { $quadratic ->
        [yes] Of a uniform s each end takes a sixth, and the middle node two thirds.
       *[no] Of a uniform s each node takes half. A linear s gives more to the end where it is larger.
    }
rod-loads-placed = Each node takes the work that the load does when that node alone moves by 1, in the shape of its
    function N.
rod-results = The nodal values give the { $turns ->
        [yes] twist per unit of length
       *[no] strain
    } in element { $element }. It is { $quadratic ->
        [yes] linear
       *[no] constant
    } there, because the shape functions allow no more. The rigidity at each place turns it into { $turns ->
        [yes] torque
       *[no] force
    }.
title-compared = { $symbol } against the exact curve
compared-curves = The solid line is { $symbol } from the elements. The dotted one is the exact curve, found here on a very
    fine mesh.
compared-exact = The two coincide, because these shape functions can follow the true solution.
compared-value = If that curve is smooth, the ratio of successive errors in the table tends to { $quadratic ->
        [yes] 8
       *[no] 4
    }.
compared-flow = { $symbol } comes from the slope of { $unknown }, so it is less accurate, and it may jump between
    elements. A jump that the exact curve does not have shows the size of the error.
compared-error = The largest error of this mesh
    .idea = The two curves are farthest apart at x = { $x }. The error is the higher one less the lower.
dial-elements = elements: { $count }
dial-degree = { $quadratic ->
        [yes] quadratic
       *[no] linear
    }
solution-profile = A twist moves no node, so the angle φ is plotted along the shaft. Between the nodes it is drawn as
    the shape functions assume.
solution-range = The nodal values run from { $low } to { $high }.
what-term = The factor of ξ to the power { $power } in { $name }, along element { $element }
what-twist = The twist per unit of length in element { $element }
idea-term = Along the element x = x₁ + (x₂ − x₁)·ξ. Put that into the lesson's formulas, multiply out, and collect this
    power of ξ.
idea-numerical = This integral has no short formula, so it is worked out in numbers, at Gauss points.
idea-rod-k = The entry is ∫ Bᵢ·a·Bⱼ dx. Each B brings a factor 1/L and dx = L dξ. From 0 to 1, ξⁿ integrates to 1/(n +
    1).
idea-rod-z = The node's share is ∫ Nᵢ·s dx, where s acts on a unit of length and dx = L dξ. From 0 to 1, ξⁿ integrates
    to 1/(n + 1).
idea-rod-strain = The element would take the strain ε₀ by itself. Held by its nodes, it pushes on each with ∫ Bᵢ·EA·ε₀
    dx.
idea-rod-slope = Multiply each nodal value by the slope of its shape function at this place, and add them up.
idea-rod-flow = Multiply the rigidity at this place by the elastic strain there.
flaw-off-centre = Node { $node } is the third node of element { $element }, so it must lie midway between the other two.
    List the two ends first and the middle node last.
flaw-rigid-rod = Element { $element } cannot be rigid in a model with a Bar3 or with values that vary along x. Give its
    EA as a number.
flaw-vanishes = "{ $written }" { $valued ->
        [yes] is zero or negative
       *[no] has no value
    } at x = { $x }, in element { $element }. Change the formula so that it is { $valued ->
        [yes] positive
       *[no] defined
    } along the whole element. Its x is the global coordinate.
read-varying-space = A value can vary with x only in a model on a line, whose nodes have one coordinate each. Elsewhere,
    give a linear load with q and q_end, and cut a tapered member into pieces.
read-varying-end = This load varies with x, so it cannot have q_end as well. Keep one of the two.
read-varying-value = This value cannot vary with x. Give it as a number. Sizes and moduli of a section can vary, and so
    can what is spread along an element.
solo-name-flows = Internal forces
solo-flows = From each element's nodal values, work out its internal force at both ends: the rigidity there times the
    strain.
mistake-end-section = The section at one end of the element has been used for all of it. The section varies, so it must
    stay under the integral.
mistake-equal-shares = The total has been split equally among the nodes. Each node's share is weighted by its own shape
    function: ∫ Nᵢ·s dx.
slip-end-section = one section for a tapered element
slip-equal-shares = equal shares for all nodes
legend-moment-vector = An arrow with this mark is a moment vector, by the right-hand rule.
rod-balance = The first node's balance gives a better value there: { $value }, from Kᵉdᵉ − zᵉ, with the sign of x.
pane-rods = From slopes; G from equilibrium
