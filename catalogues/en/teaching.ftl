read-choices = `choices` must list two or three answers
read-right-choice = `right` is the number of the right choice, from 1 to { $count }
pane-goal = The goal
pane-recap = What you have learnt
title-recap = The end
goal-ahead = By the end you will be able to { $goal }.
goal-reached = You can now { $goal }.
goal-of-any-lesson = solve this structure by the method, and say where each of its numbers comes from
goal-of-a-study = explain the idea of this study on your own model
recap-practise = To make sure, go to any stage with its number and press p to practise it.
recap-next = Next, take “{ $title }”{ $printed ->
        [yes] : femtutor { $name }
       *[no] . Press n to open it.
    }
recap-last = Next, try a structure of your own: femtutor new writes a file to start from.
pane-origin = From the shapes; ξ = x/L
why-origin = { $load ->
        [yes] N is the element's shape when that DOF moves by a unit, so the integral is the work that the load does in it.
       *[no] N is the element's shape when one DOF moves by a unit, and B is the strain or curvature of that shape. The
            integral is the work that the inner forces of one shape do in the other.
    }
topic-alike = the same again
element-alike = Element { $element } brings nothing new: the same steps, with its own numbers, give this result. Try
    one entry yourself, or press o to open the steps.
topic-columns = what its stiffness means
pane-column = Column { $column }: the forces that hold it
pane-holding = The force that it takes
column-spring = Move the { $first ->
        [yes] first
       *[no] second
    } end along the spring by a unit, and hold the other. It takes the force k at the end that moves, and an equal force the other way to balance it. With their signs, k and −k, they are column { $column } of the stiffness matrix.
column-bar = Move the { $first ->
        [yes] first
       *[no] second
    } end along the element by a unit, and hold everything else. By Hooke's law that takes the force EA/L, and an equal force the other way to balance it. With their signs, EA/L and −EA/L, they are column { $column } of the stiffness matrix.
column-beam = { $turns ->
        [yes] Turn
       *[no] Move
    } the { $first ->
        [yes] first
       *[no] second
    } end by a unit, and clamp everything else. The element bends to a cubic N. The forces and moments that hold it so are column { $column } of the stiffness matrix, where those against the positive direction take a minus.
column-shaft = Twist the { $first ->
        [yes] first
       *[no] second
    } end by a unit, and hold everything else. That takes the torque GJ/L, and −GJ/L at the other end to balance it. These torques are column { $column } of the stiffness matrix.
column-continuum = Give node { $node } a unit { $dof }, and hold every other DOF still. The nodal forces that this
    takes are column { $column } of the element's matrix. They balance one another, since nothing else acts on the
    element.
topic-projection = the movement along it
pane-along = Along the element
pane-projection = Projecting a displacement
element-projection = A node moves along the global axes, but only its movement along the element, u′, stretches it. Project each component on the element and add: { $plane ->
        [yes] ux counts c times, and uy counts s times.
       *[no] each counts as many times as its cosine says.
    } { $bends ->
        [yes] The movement across it is found in the same way, and these factors are the rows of the matrix T.
       *[no] A small movement across it only turns it. These factors are a row of the matrix T.
    }
topic-hooke = Hooke's law
pane-hooke = Strains from stresses
pane-hooke-solved = Solved for the stresses
continuum-hooke = A stress stretches the material along itself by σ/E, and narrows it across by ν times as much. { $state ->
        [stress] A thin plate has no stress through its thickness.
        [strain] A long body cannot strain along its length, so a stress σz arises there.
       *[solid] The other axes go the same way.
    } We know the strains and want the stresses, so we solve for them. The factors of the strains are the matrix D.
continuum-folded = Press o to see J and B at the other points.
title-point = Element { $element }: Gauss point { $point }
continuum-point = At point { $point } the same formulas give its own J and B, and with them its share of the element's
    matrix.
topic-b-letters = B in letters
pane-strains = The strains
continuum-b-letters = A corner's shape function is a plane that falls from 1 there to 0 along the opposite side. So
    its slopes depend only on that side: a difference of the other two corners' coordinates, over det J, whose size is
    twice the area. B puts each slope where its strain needs it.
title-symmetric = K is symmetric
title-singular = K is singular
pane-row-sum = The force at DOF { $row }
aggregation-symmetric = The lit entries are equal: the force at DOF { $j } when DOF { $i } moves is the force at { $i } when
    { $j } moves. That holds for every pair, because the energy that a structure stores depends only on its final shape, and
    not on which DOF moved first.
title-cut = The equilibrium of node { $node }
pane-balance = Equilibrium along { $dof }
pane-element-forces = From each element's matrix
pane-collected = Gathered by displacement
title-rows = Equilibrium is a row of K
aggregation-cut = { $first ->
        [yes] Cut node { $node } out. Each element that ends there moves with it. The node exerts a force { $letter } on
            each of them{ $letter ->
            [G] , measured in global axes,
           *[F] ,
        } and they push back equally, so these forces must add up to its load w. { $example } is row { $row } of element
            { $element }'s matrix times the displacements{ $loaded ->
            [yes] , less that element's equivalent load
           *[no] {""}
        }.
       *[no] Node { $node } goes the same way.
    }{ $held ->
        [yes] {" "}The support pushes on it too, with a reaction r that we do not know yet.
       *[no] {""}
    }{ $sprung ->
        [yes] {" "}The spring to the ground takes its share as well.
       *[no] {""}
    }
aggregation-rows = Put those forces in and gather the factors of each displacement. { $all ->
        [yes] Written as a table, the factors are the matrix K and the loads are f: these equations are K d = f, with the reaction r added to f at a support.
       *[no] The factors are row { $row } of K, and the loads make up f. Every DOF has such an equation, and together they are K d = f.
    } Entries add because the forces of the elements at a node add. Aggregation is only a quick way to write all this down.
topic-meaning = on the structure
pane-methods = Three ways to hold it
meaning-eliminate = the supports are rigid, and the held DOFs leave the system.
    .drawn = The supports now hold the structure, so it can no longer move as a whole, unless it is a mechanism. Only the DOFs that
        are still free have an arrow, and only their equations are kept.{ $printed ->
            [yes] {""}
           *[no] {" "}Press b to see the next method.
        }
meaning-identity = each held DOF stays, but is cut loose and told not to move.
    .drawn = Every DOF keeps its arrow and its equation. But at a held DOF the equation of equilibrium is replaced by one that
        only says that it does not move, and no element pulls on it any more.{ $printed ->
            [yes] {""}
           *[no] {" "}Press b to see the next method.
        }
meaning-penalty = each support becomes a very stiff spring.
    .drawn = The supports are taken away, and each held DOF gets a spring to the ground instead. It is so stiff that the node
        hardly gives. A spring only adds to the diagonal, so no row has to go.{ $printed ->
            [yes] {""}
           *[no] {" "}Press b to see the next method.
        }
dial-element-column = column { $column } of { $count }
pane-any-slope = The same for a member at any slope
