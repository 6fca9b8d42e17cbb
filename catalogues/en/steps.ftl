problem-structure = This { $family ->
        [springs] system of springs
        [rod] structure on a line
        [shaft] shaft
        [grid] grid
        [truss] truss
        [beam] beam
        [frame] frame
        [plate] plate
        [solid] solid
       *[mixed] structure
    } { $supports ->
        [0] has no supports
        [one] is held at one node
       *[other] is held at { $supports } nodes
    } and carries { $loads ->
        [shown] the loads shown
        [0] no load
        [one] one load
       *[other] { $loads } loads
    }.
problem-settlement = Δ marks a support that is moved by a known amount.
problem-aim = We want to know how it moves, how hard the supports push back, and what forces act inside it.
problem-geometry = The method never sees the drawing, only these tables. Coordinates give the shape, with { $axes ->
        [1] x to the right
        [2] x to the right and y up
       *[3] z up
    }. { $family ->
        [springs] A spring's stiffness k is the force that stretches it by a unit; its length plays no part.
        [rod] A bar's stiffness comes from EA: its modulus times its area.
        [truss] A bar's stiffness comes from EA: its modulus times its area.
        [shaft] A shaft's stiffness comes from GJ: its shear modulus times its torsion constant.
        [grid] EI resists bending and GJ resists twisting.
        [beam] A beam's stiffness comes from EI: its modulus times its second moment of area.
        [frame] EA resists stretching and EI resists bending.
       *[other] E is Young's modulus, and ν is Poisson's ratio.
    }
problem-units = Everything is in { $force } and { $length }.
problem-no-units = Any consistent set of units will do.
problem-actions = A support is a displacement known in advance, usually zero. A load is positive along its axis{ $bends ->
        [yes] ; moments and rotations are positive counter-clockwise, by the right-hand rule
       *[no] {""}
    }.
problem-local-loads = Axial and transverse loads follow the element's own axes, which start at its first node.
problem-springs = A spring lets its node move, and pushes back in proportion.
problem-conversions = The method works with bare numbers, so every value is first brought to one set of units.
problem-parameters = The parameters come first, and the other values are worked out from them.
problem-variants = This lesson has { $count ->
        [one] one variant
       *[other] { $count } variants
    }; choose with --variant.
problem-road = Each way in which a node can move is a degree of freedom (DOF). There are { $dofs } here; supports
    settle { $known }, which leaves { $unknown ->
        [0] none
       *[other] { $unknown }
    } to find. Every node must be in equilibrium. Written in the displacements d, that is the system K d = f, and the
    stages are the way to build it, solve it and use it.
road-problem = what is given, what is sought
road-discretisation = number nodes, elements, DOFs
road-elements = each element's stiffness Kᵉ
road-aggregation = add them up into one K
road-boundary = bring in the supports
road-solution = free rows of K d = f give d
road-reactions = held rows give r = K d − f
road-forces = from d back to each element
mesh-nodes = { $members ->
        [yes] We put a node wherever members end or meet, and at every support.
       *[no] We cover the body with a mesh of elements, which meet at the nodes.
    } The method finds the displacements of these { $count } points alone. Their order changes where numbers land in
    the matrices, but never the answer.
mesh-elements = The nodes are joined by { $count ->
        [one] one element
       *[other] { $count } elements
    }; an element's number stands in brackets.
kind-bar = A bar is pinned at both ends and can only stretch or shorten.
kind-beam = A beam element bends, and does not stretch.
kind-frame = A frame element both stretches and bends.
kind-tri3 = Each is a triangle with a node at every corner.
kind-tri6 = Each is a triangle with nodes at its corners and mid-sides.
kind-quad4 = Each is a quadrilateral with a node at every corner.
kind-quad8 = Each is a quadrilateral with nodes at its corners and mid-sides.
kind-tet4 = Each is a tetrahedron with a node at every corner.
mesh-mixed = They are of different kinds ({ $kinds }), and the method treats them all alike.
mesh-directions = The arrow runs from an element's first node to its second and sets its local x axis.
mesh-topology = The topology table says which nodes each element joins, in order: element { $element } has nodes
    { $nodes }. It is all that the method knows about what is connected to what.
mesh-dofs = The degrees of freedom are numbered node by node, { $count } in all. Node { $node } has { $names },
    which get the numbers { $dofs } (u is a movement along an axis{ $turns ->
        [yes] , and r a rotation about it
       *[no] {""}
    }). Each number will be one
    row and one column of the stiffness matrix K, and one entry of the displacement vector d.
mesh-element-dofs = An element takes the DOFs of its nodes, in its own order. Element { $element } has nodes
    { $nodes }, so its DOFs are { $dofs }. This list is the element's address in K.
element-runs = Element { $element } runs from node { $first } to node { $second } and is { $length } long.
element-beam-axis = { $reversed ->
        [yes] It runs against the x axis, so its local axes x′ and y′ point the other way.
       *[no] It lies along x, so its local axes x′ and y′ are the global ones and its length is all that we need.
    }
element-cosines = Its local axis x′ makes { $angle } with the global x. We need only the cosine c and the sine s of
    that angle, and the coordinates give both with their signs.
element-cosines-space = In space its direction takes three cosines, one with each global axis. They form the first
    row of R, the matrix of its local axes.
element-local-bar = { $first ->
        [yes] Along its own axis a bar is a spring of stiffness EA/L, here { $value }. Its two columns side by side are
            its stiffness matrix k′, which turns end displacements into end forces. A prime means the element's own axes.
       *[no] The formula is the same for every bar; only EA/L differs, and here it is { $value }. The two end forces
            are equal and opposite, so each column adds up to zero.
    }
element-local-beam = { $first ->
        [yes] Each end of a beam has a deflection v′ and a rotation φ; a prime means local axes. A
            column of the stiffness matrix k′ holds the end forces and moments that keep one of the four at a unit
            and the others at zero: for a unit deflection the force is 12EI/L³, here { $value }.
       *[no] The formula is the same for every beam element. Length counts for much: 12EI/L³, here { $value }, grows
            eightfold when L is halved.
    }
element-local-frame = { $first ->
        [yes] A frame element is a bar and a beam in one: the movements u′ along it stretch it, the deflections v′
            and rotations φ bend it, and zeros keep the two apart.
       *[no] Again a bar and a beam in one matrix, with this element's own length.
    } EA/L is { $value }.
element-local-space = { $first ->
        [yes] In space an element stretches (EA), twists (GJ) and bends in two planes (EIy, EIz). Each of the 144
            entries is the force or moment at its row when its column's DOF is moved by a unit and the other eleven
            are held.
       *[no] The same four independent parts, with this element's own length.
    } EA/L is { $value }.
element-condensation = The element is hinged at { $count ->
        [one] node
       *[other] nodes
    } { $nodes }, so it turns there by its own angle and takes no moment. We solve that row for the angle and put it
    into the other rows. This static condensation turns the rigidly joined k′° into a softer k′, with zeros for the
    hinge.
element-turn-beam =
    { $reversed ->
        [yes] The matrix T turns global displacements into local ones: d′ = T d. This beam runs against x, so its
            deflections change sign, and its rotations do not.
       *[no] The matrix T turns global displacements into local ones: d′ = T d. This beam runs along x, so T is the
            identity, and its stiffness in global axes, Kᵉ = Tᵀk′T, is k′ itself. We skip this step for the others like
            it.
    }
element-turn-bar = Nodes move along the global axes, but a bar feels only the movement along itself. The matrix T
    projects each node's displacement on the bar: d′ = T d, with { $cosines }.
element-turn-frame = The matrix T turns each node's ux and uy into movements along and across the element: d′ = T d,
    with { $cosines }. A rotation is the same in both sets of axes, hence the ones.
element-turn-space = T repeats one 3 × 3 block R four times: for the translations and the rotations of each end. The
    rows of R are the element's local axes, the first with { $cosines }.
element-global = { $first ->
        [yes] Kᵉ = Tᵀk′T is the stiffness in global axes. Read it from the right: T makes displacements local, k′
            turns them into forces, and Tᵀ resolves those along the global axes by the same cosines.
       *[no] Tᵀk′T gives the { $size } × { $size } matrix in global axes.
    }
element-global-upright = This element lies along an axis and resists nothing across it, so those rows are zero.
element-global-inclined = A sloping element couples the axes: moving its end along one axis takes a force along another
    too.
element-global-reordered = The element lies along an axis, so the entries of k′ only change places and signs.
element-global-mixed = The element slopes, so stretching and bending share the same entries.
element-loads = The system knows only forces at nodes, so we replace any load q on the element by nodal forces z
    that do the same work. N holds the shape functions: how it deforms when one DOF moves.
element-loads-across = A bar cannot bend: what acts across it goes to its nodes as on a simple span.
element-loads-thermal = A member warmed by ΔT wants to lengthen, and pushes its nodes apart with EA·α·ΔT; a cooled one
    pulls them together.
element-loads-halves = A uniform load goes half to each end.
element-loads-uniform = Each end takes qL/2 and a moment of qL²/12.
element-loads-general = They are the reactions that the element would have with both ends held fast, reversed.
element-loads-hinge = z′° ignores the hinge; in z′ the hinge has handed its moment on.
aggregation-empty = K has one row and one column for each degree of freedom, { $size } × { $size }. K[i,j] will be
    the force at DOF i when DOF j moves by a unit and all others stand still. It starts empty: a dot is a cell that
    no element has touched.
aggregation-add = Element { $element } joins nodes { $nodes }, so its rows and columns go to DOFs { $dofs }.
aggregation-addresses = Those are its addresses: 2→{ $dof } sends its row 2 to row { $dof } of K.
aggregation-alone = These cells were empty, so its matrix is simply copied in.
aggregation-overlap = { $count ->
        [one] Node { $nodes } already carries
       *[other] Nodes { $nodes } already carry
    } { $met ->
        [one] element
       *[other] elements
    } { $elements }: there the stiffnesses add.
aggregation-so-far = { $working } so far; { $count ->
        [one] element { $elements } is
       *[other] elements { $elements } are
    } still to come
aggregation-many = Every other element goes in the same way, each to the rows and columns of its own DOFs. This is K after { $done } of { $count }. A cell stays empty unless its two nodes share an element.
aggregation-springs = A spring to the ground is the simplest element of all: it has one DOF, and its matrix is its
    stiffness k. So it adds to one diagonal entry, here at { $count ->
        [one] DOF
       *[other] DOFs
    } { $dofs }.
aggregation-symbols = The same K, with each cell naming where it came from. The numbers in brackets are the elements. If
    a cell has subscripts, they give the row and the column in that element's own matrix. Sums arise only where
    elements share a node.
aggregation-loads = Loads are aggregated by the same addresses. w holds the forces applied at the nodes, and z the nodal loads that stand in for loads along the elements. { $spans ->
        [yes] Their sum f is the right-hand side of the system.
       *[no] No element is loaded here, so z is zero and f is just w.
    }
aggregation-singular = Move every node by a unit along { $axis }. Nothing deforms, so no force is needed: the lit entries add up
    to zero.{ $line ->
        [yes] {""}
       *[no] {" "}Any other rigid motion, such as a turn, is free too.
    } So K gives the same forces for d and for d plus such a motion, and the forces cannot tell us d. Such a K is called
    singular; the supports will cure it.
aggregation-sprung = The springs to the ground are already in K. Any rigid supports have yet to come in.
boundary-turn = The support at node { $node } is turned by { $angle }, so what it holds is a mixture of ux and uy.
    We measure DOFs { $dofs } along its own axes instead, with d = R dˢ. Only their rows and columns change, and the
    support becomes an ordinary one.
boundary-knowns = Each row has one unknown. { $count ->
        [0] No support holds anything here.
        [one] At the support, DOF { $dofs }, d is known and the reaction r is not.
       *[other] At the supports, DOFs { $dofs }, d is known and the reaction r is not.
    } { $unknown ->
        [0] No other rows are left.
        [one] In the other row r is zero and d is unknown.
       *[other] In the other { $unknown } rows r is zero and d is unknown.
    }
boundary-idle = Nothing resists or loads { $count ->
        [one] rotation
       *[other] rotations
    } { $dofs }, where every member is hinged, so we set { $count ->
        [one] it
       *[other] them
    } aside as zero.
boundary-nothing = No displacement is prescribed, so there is nothing to change.
before-eliminate = We strike { $count ->
        [one] row { $dofs }, whose displacement is known, and its column
       *[other] rows { $dofs }, whose displacements are known, and their columns
    }. { $count ->
        [one] The row will return later to give the reaction.
       *[other] The rows will return later to give the reactions.
    }
before-identity = To keep the size of the system, we clear { $count ->
        [one] row and column
       *[other] rows and columns
    } { $dofs } and put 1 on the diagonal and 0 on the right.
before-penalty = No row or column is removed. We multiply the diagonal at { $count ->
        [one] DOF
       *[other] DOFs
    } { $dofs } by β = 10⁸, as if a very stiff spring held each, and put that product times the prescribed value on
    the right.
boundary-hollow = At { $dofs } the diagonal is zero or nearly so, and we take the largest one instead.
boundary-zero-column = A column that multiplies a known zero adds nothing to any equation, so it can go.
boundary-lit-column = A lit column multiplies a displacement that is not zero, so it cannot just vanish.
settlement-eliminate = Column { $dof } of K multiplies { $value }, which we know. A known term belongs on the right,
    so it crosses over and changes sign: f* = f − K d₀, where d₀ holds the prescribed values. That is how a
    settlement becomes a load.
settlement-identity = The vector d₀ holds the prescribed values, here { $value }. K d₀ is the force that would
    impose them with everything else held, so we subtract it: f* = f − K d₀. The settlement has become a load, and
    we solve for what is added to d₀.
settlement-penalty = Here the settlement { $value } becomes a huge force in row { $dof }: just the one that
    stretches the stiff spring by that much. The other rows stay as they were, and feel it through column { $dof }.
after-eliminate = { $unknown ->
        [0] Every displacement is prescribed, so nothing is left to solve. We go straight on to the forces.
        [one] Of { $size } equations one is left, with one unknown.
       *[other] Of { $size } equations { $unknown } are left, with as many unknowns. If the supports hold the
            structure, this smaller K is no longer singular. A star marks the system that we solve, as in f*.
    }
after-identity = Each known row now reads 1·d = 0, and the others are just what elimination leaves. The system is
    still { $size } × { $size }, so a program need not renumber anything.
after-penalty = In each changed row one term now dwarfs the rest, so the row says little more than d = its
    prescribed value. The system is still { $size } × { $size }; the price is a tiny error.
boundary-plain-ones = The common factor does not apply to the ones.
solution-singular = So K is still singular, and there is no solution to go on with.
solution-system = { $unknown ->
        [one] One equation is left, and one division solves it.
       *[other] Each of these { $unknown } equations is the equilibrium of a node in one direction. Gauss
            elimination will remove the unknowns one by one, until the last equation has only one.
    }
solution-large = With { $unknown } unknowns this is work for a machine. It uses Cholesky's form of Gauss
    elimination, which writes K as LLᵀ and skips the zeros.
solution-eliminate = Row { $pivot }, the pivot row, is used to remove { $unknown } from the rows below it. { $adds ->
        [yes] Adding it { $factor } times to
       *[no] Subtracting it { $factor } times from
    } row { $row } clears
    { $unknown } there{ $more ->
        [0] .
        [one] , and one more row is treated alike.
       *[other] , and { $more } more rows are treated alike.
    } { $loaded ->
        [yes] The right-hand side changes with its row.
       *[no] The pivot row has 0 on the right, so that side stays as it is.
    } The index of K* counts these steps.
solution-eliminate-nothing = No row below has { $unknown } in it, so this step costs nothing. Such zeros are why a
    narrow band is quick to solve.
solution-back = The last row gives { $last } at once.{ $count ->
        [one] {""}
       *[other] {" "}Going upwards, each row then has one new unknown.
    }
solution-displacements = { $unknown ->
        [0] The prescribed values make up the whole vector d.
       *[other] The solved values join the prescribed ones, each at its own DOF, to make the whole vector d.
    }
solution-add-back = That is, d₀ has been added back.
solution-turn-back = At the inclined support they are turned back to x and y.
solution-penalty = A very stiff spring still gives a little, so the held DOFs miss their values: DOF { $dof } by
    { $gap }. A larger β would make that smaller still. Where the true value is zero, the other pages show zero.
solution-deformed = The displacements are drawn { $scale } times their size, and the original shape is dotted. Always
    look: does it move as you would expect?
solution-deflection = The largest deflection is { $value }, in element { $element } at { $x } from its start.
solution-straight = The bars stay straight and only change length.
reactions-formula = Now the rows of the supports return, unmodified. K d is the whole force needed at a DOF; the
    load gives f of it, and the support gives the rest.
reactions-loaded = Do not forget f: here { $load } falls on a supported DOF.
reactions-springs = A spring pushes back with −k·d.
reactions-drawn = The supports are gone, and their reactions stand in for them. Each arrow points the way its force
    really acts.
reactions-negative = So { $value }, being negative, points against { $axis }.
reactions-equilibrium = Loads and reactions must balance. Moments are taken about the origin{ $plane ->
        [yes] , as x·fy − y·fx, counter-clockwise
       *[no] {""}
    }. { $balanced ->
        [yes] Every sum is zero. By hand, this check catches many slips in K or in solving.
       *[no] What is left over is the rounding error of the solution.
    }
forces-gather = Element { $element } takes its displacements back from DOFs { $dofs }{ $turned ->
        [yes] , and T makes them local
       *[no] {""}
    }.
forces-unloaded = { $k } turns them into F, the forces that the nodes exert on its ends.
forces-loaded = { $k } gives the forces for that movement alone. The load is really on the element, and { $z } only
    stood in for it at the nodes, so we take { $z } away again to get the end forces F.
forces-hinge = At a hinge it turns by its own angle: { $rotations }.
forces-signs-bar = End forces are positive along { $x }, but the axial force N is positive in tension: so the sign flips
    at the first end.
forces-state = { $state ->
        [tension] Element { $element } is in tension, with { $size }.
        [compression] Element { $element } is in compression, with { $size }.
        [idle] Element { $element } carries no force at all.
       *[varying] The load along element { $element } makes N vary, and the strain with it.
    }
forces-signs = End forces follow the local axes, and diagrams have signs of their own:{ $axial ->
        [yes] {" "}N is positive in tension,
       *[no] {""}
    } M is positive when it stretches the −y′ side, and the shear V = { $reversed ->
        [yes] −dM/dx
       *[no] dM/dx
    }. So each changes sign at one of the two
    ends.
diagram-axial = Plus is tension and minus is compression. N is constant in an element unless a load acts along it.
diagram-shear = The shear force changes gradually under a distributed load, and jumps wherever a force acts across a
    member.
diagram-moment = Moments are drawn on the side that they { $compressed ->
        [yes] compress
       *[no] stretch
    }. A distributed load across a member curves the line,
    and a point force kinks it.
forces-peak = The largest in size is { $value }, in element { $element }.
forces-joint = A last check: cut out node { $node }. G is an element's end force, { $line ->
        [yes] counted along x
       *[no] in global axes
    }, so each element
    pushes on the node with −G{ $bars ->
        [yes] ; a bar's arrow is the resultant of its components
       *[no] {""}
    }. Everything sums to zero, as K
    d = f + r demands.
forces-summary = That is the whole method: element matrices, added into K, held by the supports, solved for d, and
    taken back to each element. Here it had { $unknown ->
        [0] no unknowns
        [one] one unknown
       *[other] { $unknown } unknowns
    }; with a million the steps are the same.
pane-blocks = K in blocks
aggregation-blocks = The same K from farther off: each cell is the block that couples two nodes, and names the
    elements that feed it. A block is a sum where several elements share both nodes, and empty where none does.
element-local-rigid = The ° of k′° means that the hinge is left out until the next step.
diagram-torque = A torque twists a member about its own axis. It is positive when, by the right-hand rule, its vector
    points out of the cut, as tension does. It is constant in a member unless a torque is spread along it.
forces-inner-peak = The largest in size is { $value }, in element { $element } at { $x } from its start, where the
    shear is zero.
solution-farthest = Of all the nodes, node { $node } moves farthest: by { $distance }, { $count ->
        [one] which is the size of
       *[other] the resultant of
    } { $parts }.
element-loads-slanted = Only the part of q across the element bends it, and only that part gives end moments. The part along it goes half to each end.
forces-signs-space = End forces follow the local axes, and diagrams have signs of their own. N and the torque Mt are
    positive when they point out of the cut; Mz when it stretches the −y′ side, and My the −z′ side. Each shear force
    is the slope of its moment.
same-identity = A program solves this whole system. But each cleared row is already solved, and its cleared column
    takes no part in any other. So the rest are the equations that elimination leaves, and by hand we follow only
    those.
same-penalty = A program solves this whole system. Divide a stiffened row by its diagonal, and it says that d is its
    prescribed value Δ, but for a tiny δ. Put Δ into the other rows and they become the equations that elimination
    leaves, so by hand we follow those.
pane-legend = Supports
legend-nodes = { $many ->
        [yes] { $count } nodes
       *[no] { $count ->
            [one] node
           *[other] nodes
        } { $nodes }
    }
legend-pin = A pin at { $nodes } holds { $held }.
legend-roller = A roller at { $nodes } holds only { $held }.
legend-clamp = A clamp at { $nodes } holds { $held }.
legend-slider = A sliding clamp at { $nodes } holds only { $held }.
legend-spring = A spring at { $nodes } resists { $held }.
pane-more-working = More of the working
pane-recalled = A step ago: { $title }
pane-terms = Terms
pane-where = Where we are
title-two-orders = Two ways to the same shape
pane-in-turn = First { $first } goes from 0 to 1, then { $second }
head-moved = moves
head-holding-force = the force on it grows
head-work = its work
aggregation-two-orders = Why is { $lower } equal to { $upper }? Move two DOFs in turn, holding all the others. Only the
    force on the moving one does work: its mean value times 1. The second force does not start from 0, because it was
    already holding its DOF still. The work is stored as energy, and both orders end in the same shape, so the two sums
    are equal. The halves cancel, which leaves { $lower } = { $upper }.
aggregation-band = The half-bandwidth of K is { $band }.
aggregation-proof-folded = Press o for the proof.
shaft_aggregation-two-orders = Why is { $lower } equal to { $upper }? Turn two DOFs one after the other, holding all the others.
    Only the torque on the turning one does work: its mean value times 1. The second torque does not start from 0,
    because it was already holding its DOF still. Both orders end in the same twist, with the same stored energy, so
    the two works add up alike. The halves cancel, which leaves { $lower } = { $upper }.
shaft_head-holding-force = the torque on it grows
shaft_head-work = its work
why-mesh = This number belongs to the mesh of { $count } × { $kind }, which has { $nodes } nodes.
