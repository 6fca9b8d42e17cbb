# Messages of the other catalogues, as a lesson about heat words them.
heat_after-eliminate = { $unknown ->
        [0] Every temperature is prescribed, so nothing is left to solve. We go straight on to the heat flows.
        [one] Of { $size } equations one is left, with one unknown.
       *[other] Of { $size } equations { $unknown } are left, with as many unknowns. Once every part is tied to a
            temperature, this smaller K is not singular. By hand, this way is shortest.
    }
heat_aggregation-cut = { $first ->
        [yes] Cut node { $node } out. It sends heat { $letter } into each element there, and since it stores none, the
            sum must equal the heat w that is put into it. Each flow is one row of its element's matrix times the
            temperatures{ $loaded ->
            [yes] , less the heat that the element brings to the node
           *[no] {""}
        }.
       *[no] Node { $node } goes the same way.
    }{ $held ->
        [yes] {" "}Its temperature is prescribed, and keeping it there takes a heat flow r that we do not know yet.
       *[no] {""}
    }
heat_aggregation-empty = K has one row and one column for each node, { $size } × { $size }. K[i,j] will be the heat that
    must be fed to DOF i when DOF j is at one degree and all others are at zero. It starts empty: a dot is a cell that
    no element has touched.
heat_aggregation-loads = The heat that enters is aggregated by the same addresses. w is put in at the nodes, and z comes
    from the elements: from sources, fluxes and fluids. { $spans ->
        [yes] Their sum f is the right-hand side of the system.
       *[no] No element brings any here, so z is zero and f is just w.
    }
heat_aggregation-overlap = { $count ->
        [one] Node { $nodes } already has
       *[other] Nodes { $nodes } already have
    } { $met ->
        [one] element
       *[other] elements
    } { $elements }: there the conductances add.
heat_aggregation-rows = Put those flows in and gather the factors of each temperature. { $all ->
        [yes] Written as a table, the factors are the matrix K and the known heat is f: these equations are K T = f,
            with r added where T is prescribed.
       *[no] The factors are row { $row } of K, and the known heat makes up f. Every node has such a balance, and
            together they are K T = f.
    } Entries add because the flows into the elements at a node add. Aggregation is only a quick way to write all this
    down.
heat_aggregation-sprung = Without convection every row would add up to zero, as a uniform temperature drives no heat,
    and K would be singular. Convection ties the body to the temperature of the fluid. Any prescribed temperatures have
    yet to come in.
heat_aggregation-singular = Warm every node by one degree. No difference arises, so no heat flows: the lit entries add
    up to zero. Such a rise can be added to any solution, so K T = f has no unique one. Such a K is called singular, and
    a prescribed temperature will cure it.
heat_aggregation-symmetric = The lit entries are equal. Why? An element conducts equally well both ways: one degree at
    DOF { $i } sends as much heat to DOF { $j } as one degree at { $j } sends to { $i }.
heat_before-eliminate = We strike { $count ->
        [one] row { $dofs }, whose temperature is known, and its column
       *[other] rows { $dofs }, whose temperatures are known, and their columns
    }. Later, each struck row gives the heat that flows in there.
heat_before-penalty = No row or column is removed. We multiply the diagonal at { $count ->
        [one] DOF
       *[other] DOFs
    } { $dofs } by β = 10⁸, as if for convection with a huge h, and put that product times the prescribed value on the
    right.
heat_boundary-knowns = Each row has one unknown. { $count ->
        [0] No temperature is prescribed here.
       *[other] In { $count ->
            [one] row
           *[other] rows
        } { $dofs }, T is known and the heat r that flows in is not.
    } { $unknown ->
        [0] No other rows are left.
        [one] In one row r is zero and T is unknown.
       *[other] In { $unknown } rows r is zero and T is unknown.
    }
heat_boundary-lit-column = A lit column multiplies a temperature that is not zero, so it cannot just vanish.
heat_boundary-nothing = No temperature is prescribed, so there is nothing to change.
heat_continuum-b = The gradient g is the slope of the temperature along x and y. So g = B T, where B holds the
    derivatives of the shape functions. { $simplex ->
        [yes] B is constant here: the element has one gradient throughout.
       *[no] B varies over the element, and is shown at one point.
    }
heat_continuum-d = D is Fourier's law: the flux is q = −D g. The minus says that heat flows towards the lower
    temperature. This material conducts alike in all directions, so D has k on its diagonal.
heat_continuum-gauss = The conductance is the integral of BᵀDB over the element. We replace it by a sum over { $count }
    well-chosen points: each gives BᵀDB there, times its weight, det J and the thickness. Here is that sum for one
    entry.
heat_continuum-k = { $state ->
        [triangle] B is constant, so the integral of BᵀDB is simply t·A·BᵀDB.
       *[gauss] The same sum for every entry gives the matrix of conduction.
    } It is { $size } × { $size }, one row for each node. Every row adds up to zero, as a uniform temperature drives no
    heat.
heat_continuum-loads = Heat from an edge or a source is shared among the nodes: each takes the integral of that heat
    times its own shape function.{ $fluid ->
        [yes] {" "}A fluid brings q = h·T∞.
       *[no] {""}
    }{ $quadratic ->
        [yes] {" "}Quadratic functions give unequal shares: a mid-side node takes the most.
       *[no] {""}
    }
heat_continuum-shape = Inside the element, the temperature is a blend of the nodal ones. Each function N is 1 at its own
    node and 0 at the others, in coordinates ξ, η that are the same for every such element.
heat_shape-tri6 = Here they are quadratic, so the sides can curve and the gradient can vary over the triangle.
heat_forces-summary = That is the whole method: element matrices, added into K, tied to known temperatures, solved for
    T, and taken back to each element. Here it had { $unknown ->
        [0] no unknowns
        [one] one unknown
       *[other] { $unknown } unknowns
    }; with a million the steps are the same.
heat_gloss-boundary = The temperatures that are prescribed.
heat_gloss-discretisation = Dividing the body into nodes and elements; the result is the mesh.
heat_gloss-displacement = The vector of all nodal temperatures: the unknown of the method.
heat_gloss-dof = One unknown of a node. For heat a node has just one, its temperature.
heat_gloss-element = One element's conductance. A number in brackets says which element: K⁽²⁾ belongs to element 2.
heat_gloss-equivalent = The nodes' shares of the heat from an element's sources, fluxes and fluids.
heat_gloss-load = All the known heat that enters, brought to the nodes: f = w + z.
heat_gloss-method = Cuts a body into simple pieces and solves for the temperatures where they meet.
heat_gloss-nodal = The heat that is put in at nodes.
heat_gloss-node = A point of the mesh whose temperature is solved for. Elements are joined only there.
heat_gloss-reaction = The heat that must flow in to keep a prescribed temperature: r = K T − f.
heat_gloss-shape = The temperature in an element when it is 1 at one node and 0 at the others.
heat_gloss-singular = Of a matrix with no inverse. K is singular when nothing ties the body to a temperature.
heat_gloss-stiffness = K[i,j] is the heat fed to DOF i when DOF j is at one degree and the rest at zero.
heat_gloss-strain = The slope of the temperature. The matrix B gives it from the nodal values.
heat_gloss-stress = The heat flow per unit of area. The matrix D gives it from the gradient: q = −D g.
heat_goal-of-any-lesson = find the temperatures in this body by the method, and say where each of its numbers comes from
heat_hint-rows = A row is treated when its temperature is known, whether it is zero or not.
heat_hint-rows-count = Take each prescribed temperature in the table, and find the DOF of its node. That
    makes { $count }.
heat_hint-rows-names = The known temperatures are { $names }.
heat_idea-consistent-load = Integrate the heat that enters times this node's shape function, over the edge or the volume
    where it enters.
heat_idea-d = All unknowns are solved together, and each then satisfies its own row of K T = f: the right side, less the
    other terms, over the diagonal entry.
heat_idea-dofs-at = A node of an element has one unknown, its temperature.
heat_idea-f = The heat that is put in at the node and the shares from its elements add.
heat_idea-force-term = Add up the heat that enters here. What an element loses to a fluid counts as negative: it is H
    times the temperatures, taken from its z.
heat_idea-global-force = The element's matrix times its temperatures, less its z, is the heat that each node sends into
    it.
heat_idea-held = This temperature is prescribed.
heat_idea-r = Multiply this row of the unmodified K by T, and subtract the heat that is known to enter at the same node.
heat_idea-reduced-load = The term of each prescribed temperature moves to the right-hand side and changes sign.
heat_idea-restraints = Count the nodes whose temperature is prescribed. Convection prescribes none.
heat_idea-restraints-at = The node's temperature is known only if it is prescribed. That of a fluid beside it does not
    count.
heat_idea-rod-flow = By Fourier's law the heat flow is k·A times the gradient, with a minus, since heat flows towards
    the lower temperature.
heat_idea-settlement = Multiply this row of K by the prescribed temperatures.
heat_idea-strain-at = Multiply this row of B by the element's temperatures.
heat_idea-stress = Fourier's law: the flux is the conductivity times the gradient, with a minus.
heat_idea-stress-at = Fourier's law: the flux is the conductivity times the gradient, with a minus.
heat_idea-unknowns = Every temperature that is not prescribed is unknown.
heat_idea-no-load = No heat that enters this element reaches this node.
heat_idea-several-loads = Each source, flux and fluid gives the node its own share, and they add.
heat_idea-w = Add up the heat that is put in at this node.
heat_idea-z = Add the shares that the elements at this node bring to it.
heat_idea-gap = The heat of the row's other terms must pass through the huge conductance, which takes a tiny difference
    of temperature.
heat_idea-r-free = This temperature is not prescribed, so K T and f must cancel.
heat_idea-balance = In a steady state all the heat that enters also leaves, so the sum is zero.
heat_idea-gather = The element takes this temperature from the solution, by its node.
heat_insight-removal-hint = An element adds only to the rows of its own nodes.
heat_insight-removal-why = Rows { $rows } change, where they cross the same columns.
heat_legend-wall = The temperature is prescribed at { $nodes }.
heat_meaning-eliminate = the prescribed temperatures leave the system.
    .drawn = Only the temperatures that are still unknown are marked, and only their equations are kept.{ $printed ->
        [yes] {""}
       *[no] {" "}Press b to see the next method.
    }
heat_meaning-identity = each prescribed temperature stays, with an equation that only fixes it.
    .drawn = Every node keeps an equation. But where the temperature is prescribed, the heat balance is replaced by one
        that only says that this temperature does not change.{ $printed ->
        [yes] {""}
       *[no] {" "}Press b to see the next method.
    }
heat_meaning-penalty = each prescribed temperature becomes a fluid with a huge h.
    .drawn = Each such node meets a fluid at the prescribed temperature, with so large an h that the two hardly differ.
        In K only the diagonal grows, so no row has to go.{ $printed ->
        [yes] {""}
       *[no] {" "}Press b to see the next method.
    }
heat_mesh-dofs = Each node has just one degree of freedom (DOF), which is its temperature. The DOFs are numbered in the
    order of the nodes, { $count } in all. Each number will be one row and one column of the conductance matrix K.
heat_mesh-dofs-line = Each node has just one degree of freedom (DOF), which is its temperature. The DOFs are numbered in
    the order of the nodes, { $count } in all. Each number will be one row and one column of the conductance matrix K.
heat_mesh-nodes = We cover the body with a mesh of elements, which meet at the nodes. The method finds the temperatures
    of these { $count } points alone. Their order changes where numbers land in the matrices, but never the answer.
heat_pane-balance = The heat balance
heat_pane-equilibrium = The heat balance
heat_title-equilibrium = The heat balance
heat_pane-collected = Gathered by temperature
heat_pane-displacements = Temperatures
heat_title-displacements = Temperatures
heat_pane-element-forces = Each flow, from its element's matrix
heat_pane-element-stresses = Flux in the elements
heat_pane-nodal-stresses = Mean flux at the nodes
heat_pane-free-body = Heat in and out
heat_title-reactions-drawn = Heat in and out
heat_pane-global = At its nodes
heat_pane-legend = Surfaces
heat_pane-loads = Heat that enters
heat_pane-map = { $symbol } { $nodal ->
        [yes] at nodes
       *[no] in elements
    }
heat_pane-members = Heat flows
heat_solo-name-flows = Heat flows
heat_pane-methods = Three ways to prescribe it
heat_pane-reactions = Heat in, where T is prescribed
heat_pane-stress = Gradient and flux
heat_pane-principal = Size
heat_pane-structure = The body
heat_title-structure = The body
heat_pane-supports = Prescribed
heat_pane-row-sum = The heat at DOF { $row }
heat_pane-motion = The floating part
heat_title-mechanism = No single solution
heat_problem-actions = A surface may have a prescribed temperature, a known flux, or convection to a fluid. A surface
    with none of these is insulated. Heat that enters is positive.
heat_problem-aim = We want the temperature at every point in the steady state, when nothing changes any more, and the
    heat flows.
heat_problem-geometry = The method never sees the drawing, only these tables. Coordinates give the shape,
    with { $axes ->
        [1] x to the right. The conductivity k says how well a material carries heat, and A is the area that the heat
            crosses.
       *[2] x to the right and y up. The conductivity k says how well a material carries heat, and t is the thickness.
    }
heat_problem-road = The temperature of each node is a degree of freedom (DOF). There are { $dofs } here, with { $known }
    prescribed, which leaves { $unknown ->
        [0] none
       *[other] { $unknown }
    } to find. At every node the heat that arrives must also leave. In terms of the temperatures, these balances are the
    system K T = f. The stages build it, solve it and use it.
heat_problem-structure = Heat flows { $family ->
        [plate] in the plane of this body
       *[rod] through this body along x
    }. Its temperature is prescribed { $supports ->
        [0] nowhere
        [one] at one node
       *[other] at { $supports } nodes
    }.
heat_reactions-drawn = Each arrow at a prescribed temperature is the heat that keeps it there. It points the way that
    the heat really flows.
heat_reactions-negative = { $value } is negative, so heat leaves there.
heat_reactions-formula = Now the rows of the prescribed temperatures return, unmodified. K T is all the heat that a node
    needs. Of that, f is known to enter, and the rest must flow in from outside.
heat_reactions-line = In a steady state all the heat that enters must leave.{ $fluid ->
        [yes] {" "}What a fluid carries off counts as negative, in the row of its element.
       *[no] {""}
    } { $balanced ->
        [yes] The sum is zero. By hand, this check catches many slips in K or in solving.
       *[no] What is left over is the rounding error of the solution.
    }
heat_reactions-loaded = Do not forget f: here such a node has { $load }.
heat_recap-last = Next, try a problem of your own: femtutor new heat writes a file to start from.
heat_road-boundary = bring in the known temperatures
heat_road-elements = each element's conductance Kᵉ
heat_road-solution = free rows of K T = f give T
heat_road-reactions = held rows give r = K T − f
heat_road-forces = from T back to each element
heat_rod-loads-placed = Heat that crosses an end face goes wholly to the node there.
heat_rod-results = The nodal temperatures give the gradient g in element { $element }. By Fourier's law the flux is q =
    −k·g, and the heat flow is Q = q·A, positive along x. The gradient is { $quadratic ->
        [yes] linear
       *[no] constant
    } in the element, because the shape functions allow no more.
heat_row-element = into element { $element }
heat_row-nodal = put in at node { $node }
heat_row-reaction = r at node { $node }
heat_settlement-eliminate = Column { $dof } of K multiplies { $value }, which we know. A known term belongs on the
    right, so it crosses over and changes sign: f* = f − K T₀, where T₀ holds the prescribed values.
heat_settlement-identity = The vector T₀ holds the prescribed values, here { $value }. K T₀ is the heat that they would
    need with every other node at zero, so we subtract it: f* = f − K T₀. We then solve for what is added to T₀.
heat_settlement-penalty = Here { $value } is multiplied by the huge diagonal entry of row { $dof }, as h multiplies the
    temperature of a fluid. The other rows stay as they were, and feel it through column { $dof }.
heat_solution-penalty = Even a huge h leaves a small difference, so T misses its prescribed value, at DOF { $dof }
    by { $gap }. A larger β would make that smaller still. Where the true value is zero, the other pages show zero.
heat_same-penalty = A program solves this whole system. Divide an enlarged row by its diagonal, and it says that T is
    its prescribed value T₀, but for a tiny δ. Put T₀ into the other rows and they become the equations that elimination
    leaves, so by hand we follow those.
heat_solution-profile = The temperature is plotted along x. Between the nodes it is drawn as the shape functions assume.
    Heat flows down the slope.
heat_solution-system = { $unknown ->
        [one] One equation is left, and one division solves it.
       *[other] Each of these { $unknown } equations is the heat balance of a node. Gauss elimination will remove the
            unknowns one by one, until the last equation has only one.
    }
heat_stage-forces = Flows
heat_tab-forces = Flow
heat_stage-reactions = Balance
heat_tab-reactions = Balance
heat_stresses-centres = Each element is coloured by the flux at its centre. Where material and thickness do not change,
    the true flux is smooth, so large jumps there show that the mesh is coarse.
heat_stresses-nodal = Each node has the mean of the fluxes that its elements give there. The map looks smoother, but it
    hides the jumps that show the error.
heat_stresses-element = Element { $element } takes its temperatures back from the solution. B turns them into the
    gradient g{ $simplex ->
        [yes] {""}
       *[no] {" "}at its centre
    }, and Fourier's law turns that into the flux q. Its size is { $mises }.
heat_term-displacement = temperature
heat_term-equivalent = equivalent nodal heat
heat_term-load = right-hand side
heat_term-nodal = nodal heat
heat_term-reaction = boundary heat flow
heat_term-stiffness = conductance matrix
heat_term-element = element matrix
heat_term-strain = gradient
heat_term-stress = flux
heat_title-actions = Conditions and sources
heat_title-cut = The heat balance of node { $node }
heat_title-deformed = The temperature field
heat_title-load-vector = The right-hand side
heat_title-reactions = Heat flows from K T
heat_title-rows = A balance is a row of K
heat_topic-b = gradient matrix B
heat_topic-global = conductance
heat_topic-loads = equivalent heat
heat_topic-meaning = on the body
heat_topic-settlement = known temperatures
heat_topic-stress = flux
heat_what-b = Gradient matrix of element { $element }
heat_what-elasticity = Conductivity matrix
heat_what-d = Temperature of node { $node }
heat_what-held = Temperature of node { $node }
heat_what-element-k = Conductance of element { $element }
heat_what-element-term = Heat that enters element { $element }
heat_what-element-z = A node's share of the heat of element { $element }
heat_what-element-d = A nodal temperature of element { $element }
heat_what-f = All known heat at node { $node }
heat_what-w = Heat put in at node { $node }
heat_what-nodal-term = Heat put in at node { $node }
heat_what-z = Heat from the elements at node { $node }
heat_what-balance = Sum of all the heat that enters
heat_what-global-force = Heat that a node sends into element { $element }
heat_what-k = Entry of the conductance matrix
heat_what-kd = Heat needed at node { $node }
heat_what-nodal-stress = Mean flux at node { $node }
heat_what-principal = Flux in element { $element }
heat_what-stress = Flux in element { $element }
heat_what-r = Heat that flows in at node { $node }
heat_what-reaction-term = Heat that flows in at node { $node }
heat_what-restraints = Prescribed temperatures
heat_what-restraints-at = Known temperatures of node { $node }
heat_what-settlement = Heat due to the prescribed temperatures
heat_what-strain = Gradient in element { $element }
heat_what-unknowns = Unknown temperatures
heat_mistake-no-z = That leaves out the heat from the elements. Use f = w + z.
heat_mistake-no-w = That leaves out the heat that is put in at the node. Use f = w + z.
heat_mistake-settlement-forgotten = That treats a prescribed temperature as zero. Put in its value wherever it appears.
heat_mistake-settlement-reversed = That gives a prescribed temperature the wrong sign.
heat_mistake-settlement-is-known = A prescribed temperature is known even when it is not zero. Count it too.
heat_mistake-load-not-subtracted = That is K T alone. Known heat enters at this same node too, so subtract it: r = K T −
    f.
heat_mistake-load-added = That adds f to K T. Only what f does not bring has to flow in: r = K T − f.
heat_mistake-span-load-forgotten = The element's own heat z must be subtracted from its matrix times its temperatures.
heat_mistake-span-load-added = The element's own heat z must be subtracted from its matrix times its temperatures.
heat_mistake-held-dofs-count = That counts only the unknown temperatures. Prescribed ones are numbered too.
heat_mistake-free-row = Row { $row } belongs to node { $node }, whose temperature is not prescribed. Take its mark away.
heat_mistake-rows-missing = Those are right, and { $count ->
        [one] one more is
       *[other] { $count } more are
    } missing. Go through the prescribed temperatures again.
heat_mistake-known-for-unknown = That swaps the known and the unknown temperatures. The known ones are those that are
    prescribed.
heat_mistake-known-not-subtracted = That is all the DOFs. Subtract those whose temperature is prescribed.
heat_slip-settlement-forgotten = the prescribed temperature
heat_slip-load-not-subtracted = f left in r
heat_slip-known-for-unknown = known and unknown temperatures
heat_solo-matrix = Write the matrix of element { $element }, with any convection in it. An empty cell is 0.
heat_solo-loads = Write the heat that element { $element } brings to each of its nodes. An empty cell is 0.
heat_solo-side = Write the right-hand side at the unknowns, with any known temperature moved over.
heat_solo-reactions = Write the heat that flows in at each prescribed temperature. You may use your own values by name,
    such as T[2].
heat_solo-stresses = Write the flux at the centre of each element.
heat_solo-flows = From each element's temperatures, work out the heat that flows along x at both its ends: −k·A times
    the gradient.
heat_task-elements = Find the elements' matrices, with any convection in them.
heat_task-system = Aggregate the conductance matrix K and the right-hand side f.
heat_task-solve = Apply the boundary conditions, and find the temperatures.
heat_task-forces = Find the heat flows or the fluxes in the elements.
heat_quantity-no-reaction = node { $node } has no { $name }, because its temperature is not prescribed.
heat_why-cancels = Huge terms nearly cancel here, so a calculator would need very many digits in them. By hand, find
    such a heat flow from the balance of a node instead.
heat_notice-now-mechanism = { $change }. Nothing ties the body to a temperature now; stage 6 explains, and u undoes.
heat_notice-now-stable = { $change }. The problem now has a solution.
heat_key-measure = On a map of flux: the next component
heat_key-means = On a map of flux: element values or nodal means
heat_what-joint = Sum of the heat at node { $node }
heat_idea-joint = A node stores no heat, so all that reaches it also leaves it.
heat_after-identity = Each known row now reads T − T₀ = 0, and the others are just what elimination leaves. The system
    is still { $size } × { $size }, so a program need not renumber anything.
heat_task-reactions = Find the heat that flows in where the temperature is prescribed.
heat_sign-arrows = An arrow points the way that heat flows. T is a prescribed temperature, q a flux that enters, and Q a source.
heat_rod-balance = The first node's balance gives a better value there: { $value } enters the element.
heat_pane-rods = From gradients; G from balance
