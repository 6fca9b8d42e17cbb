# The studies beam-stiffness, virtual-work and ritz.

unsuited-loaded-beam = This study needs a plane `Beam` or `Frame` element without hinges. It must carry a uniform load
    across its whole length, and no other kind of load.
unsuited-loaded-bar = This study needs a `Bar` that carries a uniform axial load over its whole length, and no other
    kind of load.
unsuited-two-unknowns = This study needs at least two unknown displacements at which a force can act. Add a node, or
    remove a support.
unsuited-ritz = This study needs a `Beam` or `Frame` element whose section gives both EI and EA. It must carry a uniform
    load across its whole length, and no other kind of load.
energy-load = Load per unit length
    .idea = It comes from the lesson's loads on this element.
energy-rigidity = Rigidity of the section
    .idea = It comes from the lesson's section for this element.

## The beam element

bending-cubic = Take a beam that is loaded only at its ends. Its shear V is constant, so its moment M is linear, and so
    is its curvature M/EI. The deflection v is therefore a cubic. A cubic has four constants, and four values fix them:
    the deflection and the rotation φ at each end. These are a beam's d′. Move the second end and watch.
    .title = Why a cubic
bending-pane-theory = Beam theory, with no span load
bending-pane-ends = The four end values
bending-dial = d′{ $number } = 1: end { $end } { $motion ->
        [lift] is lifted
       *[turn] is turned
    }
bending-shape = Set one end value to 1 and hold the other three at 0. That gives four equations: the first two give a₀
    and a₁, and the last two are solved for a₂ and a₃. The cubic that results is a shape function N (not an axial
    force). Any other movement of the ends is a mix of the four: v = N₁d′₁ + N₂d′₂ + N₃d′₃ + N₄d′₄.
    .title = One end value at a time
bending-pane-conditions = Four conditions
bending-pane-solution = Their solution
bending-longer = You lift one end by 1, and neither end may turn. In a beam twice as long, how much of the force do you
    need?
    .choices = a half / a quarter / an eighth
    .why = The curvature, and so M, falls as 1/L². The force is dM/dx, so it falls as 1/L³.
bending-column = Differentiate the shape twice and multiply by EI to get M, and once more to get V. Their end values are
    the forces and moments F that hold this shape, per unit of d′: one column of k′. F counts upwards and
    counter-clockwise. A positive (sagging) M acts clockwise on the left end, and a positive V acts downwards on the
    right end, so F₂ and F₃ take a minus.
    .title = The forces that hold it
bending-pane-forces = From the shape to M and V
bending-pane-column = Column { $column } of k′
bending-matrix = The four sets of forces, side by side, are the beam's stiffness matrix. When all four end values change
    at once, each column is multiplied by its own d′ and the columns add up. So k′ d′ gives the end forces of a beam
    that has no load on its span.
    .title = Four columns make k′
bending-clamped = Now put a load q on the span. It counts upwards, so a weight is negative. First clamp both ends. Their
    reactions R are numbered like d′ and drawn as positive. By symmetry they share the load, with opposite moments. A
    cut at x gives M. Statics cannot give the moment R₂, but the clamps can: neither end turns, so the curvature M/EI
    must add up to zero along the beam.
    .title = Where qL²/12 comes from
bending-pane-clamped = Both ends clamped
bending-pane-statics = Statics
bending-pane-no-turning = The ends do not turn
bending-released = We only imagined the clamps, so we cancel their forces: we put the same forces on the nodes,
    reversed. These are the equivalent loads z′. The real beam is the clamped one plus a beam under z′. The first moves
    no node, so z′ alone moves the nodes exactly as the real load does. That is why z′ takes the place of q: it is the z
    in f = w + z.
    .title = Equivalent loads
bending-pane-on-nodes = What the nodes are given
bending-pane-reversed = The reactions, reversed
bending-work = There is a shorter way. As with the symmetry of K, one state's forces do as much work on another's shape
    as the other way round. The forces that hold { $shape } do none on the clamped beam, whose ends stand still. So the
    load and the clamps together do none on { $shape }. That gives this z′ as an integral which serves for any load; for
    a uniform one it is q times the area.
    .title = The same loads from work
bending-pane-area = The area under { $function }
bending-pane-work = Equal work
bending-at-rest = Suppose that both ends really are clamped. Then d′ = 0, and so k′ d′ = 0. What forces act on the ends
    of the loaded beam?
    .choices = none / z′ / −z′
    .why = The clamps still carry the load, with R = −z′. The product k′ d′ knows only how the ends move, and so it
        misses these forces.
bending-subtract = The real beam is the sum of two. In one the ends move and the span is empty: its end forces are k′
    d′. In the other the ends are clamped and the span is loaded: its end forces are R = −z′. Solving K d = f gives only
    the first. To subtract z′ is to add the second, which puts the load back on the span.
    .title = Why z′ is subtracted at the end
bending-state = { $state ->
        [moved] the ends move, with no load
        [clamped] the load, between clamps
       *[both] both together: the real beam
    }
bending-reaction = Reaction of a clamp
    .idea = This is what holds the end of the loaded beam still. The equivalent load is the same force, reversed.

## Virtual work

virtual-equation = Cut a slice from a bar that carries the load q along its axis. The axial force N must change by just
    enough to balance the load on the slice. With Hooke's law, that is a differential equation for the displacement
    u. It is called the strong form, because it must hold at every point.
    .title = The differential equation
virtual-pane-slice = A slice of the bar
virtual-pane-equilibrium = Equilibrium
virtual-pane-hooke = With Hooke's law
virtual-weak = Imagine any small extra displacement δu along the bar: a virtual displacement. The last line says that
    the axial force does as much work on its strain δε as the end forces F and the load do on δu itself. This is the
    weak form. It needs only the slope of u, so even a line with kinks can be tried in it.
    .title = The weak form
virtual-pane-weak = The weak form
virtual-step-multiply = Multiply dN/dx + q = 0 by δu, and integrate from 0 to L:
virtual-step-parts = Integrate the first term by parts:
virtual-step-collect = Put the internal work on the left, and the external work on the right:
virtual-predict = Bar { $element } is in equilibrium. This wavy δu is nothing like its real movement. How does the
    internal work compare with the external?
    .choices = it is smaller / they are equal / it is larger
    .why = We assumed only equilibrium, and nothing about the shape of δu.
virtual-pane-imagined = Virtual displacement δu
virtual-balance = Try other shapes and sizes. The two works are found separately, from the real forces in the bar, and
    they always agree. A constant δu strains nothing, so δW = 0 then says that the forces add up to zero. The
    converse holds too: if the works agree for every δu, the bar is in equilibrium.
    .title = Any δu will do
virtual-moved = Virtual displacement of an end
    .idea = It is read from the δu that you chose.
virtual-end-work = Virtual work of an end force
    .idea = The force is already there in full when the end moves, so its work is force times displacement.
virtual-area = Area under δu
    .idea = The δu that you chose is integrated from 0 to L.
virtual-load-work = Virtual work of the load
    .idea = Each piece q·dx of the load moves by δu. The load is uniform, so q comes out of the integral.
virtual-strain = An integral of the virtual strain
    .idea = The virtual strain δε is the slope of the δu that you chose. The integral runs from 0 to L.
virtual-internal = Internal work
    .idea = Each slice stretches by δε·dx against its axial force, which is N(0) − q·x.
virtual-external = External work
    .idea = It is the work of all that acts on the bar from outside: the two end forces and the load.
virtual-row = An element assumes that u is a straight line between its end values d′. N₁ and N₂ are its shape functions,
    B₁ and B₂ are their slopes, and the axial force is EA·ε. Two end values need two equations, so we ask for equal
    work only twice: with δu = N₁, and with δu = N₂.
    .title = One δu, one equation
virtual-pane-assumed = The assumed displacement
virtual-element = Write the two equations as one, with N and B now standing for the rows of shape functions and of their
    slopes. The internal work gives the stiffness matrix, and the work of the load gives the equivalent loads. Other
    elements follow the same recipe, with their own shape functions and rigidity.
    .title = The element's matrices
virtual-pane-rows = Both equations
betti-predict = A unit force at DOF { $first } moves DOF { $second } by { $moved }. Now put the force at DOF { $second }
    instead. How far does DOF { $first } move?
    .choices = less / just as far / farther
    .why = This holds for any two DOFs of any linear elastic structure.
betti-pane-moved = Displacements under a unit force
betti-pane-works = The order does not matter
betti-symmetry = Take two load cases, and use the displacements of each as δu for the other. Both works, W₁₂ and W₂₁,
    are the same integral of the two strains: that is Betti's theorem. An entry of k′ is just such a work, for two
    unit displacements. So every k′ is symmetric, and so is their sum K.
    .title = Why K is symmetric
betti-dial = DOFs { $first } and { $second }

## Energy and the Ritz method

ritz-bowl = Pull a spring with a force P, and try different extensions u. The potential energy Π is the energy U stored
    in the spring, less the work W of the full force. Its graph is a bowl, whose slope is the force that is out of
    balance. Find the bottom: there ku = P, so the least energy means equilibrium.
    .title = Energy is a bowl
ritz-pane-spring = A bar as a spring
ritz-pane-energies = Where the dial stands
ritz-parabola = Lay element { $element } alone on two supports, under its load q; here q and v count downwards. Now the unknown is a whole curve. Ritz's
    idea is to guess its shape and leave only its size open. Our trial function is a parabola that sags by a at
    mid-span. Then Π is again a bowl in one number, and its bottom gives the best a.
    .title = Guess the shape
ritz-pane-trial = Trial function
ritz-predict-sag = The best parabola sags by { $guess } at mid-span. How far does the real beam sag?
    .choices = less / just as far / farther
    .why = It sags by { $exact }. A parabola has the same curvature everywhere, so it wastes energy on bending near the
        supports, where the real beam is almost straight.
ritz-pane-span = The simple span
ritz-trial = { $name ->
        [parabola] parabola
        [sine] sine
       *[exact] exact
    }
ritz-trials = Any shape without kinks that meets the supports may be tried, and the lower Π is, the better the guess. None goes below
    the exact curve's Π. One half-wave of a sine comes very close. At mid-span it even sags a little too far: the
    method finds the best energy, and promises nothing about a single point.
    .title = A better guess
ritz-pane-bottom = At the bottom of the bowl
ritz-elements = Now hang the same member from one end, with q along it. Guess that u is a broken line of n straight
    pieces. Its unknowns are the displacements d of the corners, and the bowl is level in all of them when K d = f.
    So the finite element method is Ritz's method, with elements as its trial functions.
    .title = Elements as a guess
ritz-pane-bar = The hanging bar
ritz-row-exact = Π₀, exact
ritz-dial = number of elements n = { $n }
ritz-predict-gap = Three elements miss a small share of the exact energy. How much of that error is left with six?
    .choices = a half / a quarter / none
    .why = Elements half as long halve the error in the strain. The missing energy goes with that error squared, so it falls to a quarter.
ritz-stiff = To allow only some shapes is to restrain the structure, and a restraint can only stiffen it. So Π stays above
    the exact Π₀, and the load does too little work W: on average, it moves too little. This bar's nodes are exact, but
    the straight lines between them fall short. More elements loosen the restraint.
    .title = Why the model is too stiff
ritz-energy = Potential energy
    .idea = It is the energy stored in the structure, less what the load has lost by moving.
ritz-tried = Trial displacement
    .idea = You set it with the dial. It need not be the one at which the forces balance.
ritz-k = Stiffness of the spring
    .idea = The member serves as the spring: a force of EA/L stretches it by 1.
ritz-force = Force on the spring
    .idea = We gather the member's whole load into one force.
ritz-stored = Strain energy
    .idea = The internal forces grow from zero as the member deforms, which gives the factor of one half.
ritz-work = Work of the full load
    .idea = The load keeps its full size all the way, so there is no factor of one half.
ritz-slope = Slope of the bowl
    .idea = It is the spring's force less the load, so it is zero in equilibrium.
ritz-best = Best deflection at mid-span
    .idea = Of all the curves of this shape, this one has the least Π. It follows from dΠ/da = 0.
ritz-mesh-energy = Potential energy of the elements
    .idea = Where K d = f, the stored energy is half of the work dᵀf, so Π is minus the other half.
ritz-exact-energy = Exact potential energy
    .idea = The axial force is N = q(L − x). The stored energy is the integral of N²/(2EA), and in equilibrium Π = −U.
ritz-gap = Share of the energy that is missed
    .idea = It is never negative, because no guess has a lower Π than the exact solution.
bending-pane-all-four = All four at once
bending-pane-free = The one free DOF
bending-pane-carried = The load is carried
bending-solved = Now take the beam on its real supports. The turn of a node is a DOF too. z′ goes into the loads f, and
    K d = f gives the end values that no support holds. You might expect k′ d′ to be the end forces. But the two lit
    forces add up to zero, where they should carry the whole load qL. Something is missing.
    .title = The load goes missing
