# Messages of the other catalogues, as a lesson about a shaft words them.
shaft_aggregation-cut = { $first ->
        [yes] Cut node { $node } out. It exerts a torque { $letter } on an end of each element there, and together those
            torques must equal the load w on it. Each is one row of its element's matrix times the angles{ $loaded ->
            [yes] , less that element's equivalent load
           *[no] {""}
        }.
       *[no] Node { $node } goes the same way.
    }{ $held ->
        [yes] {" "}The support acts on it too, with a reaction r that we do not know yet.
       *[no] {""}
    }{ $sprung ->
        [yes] {" "}The spring to the ground takes its share as well.
       *[no] {""}
    }
shaft_aggregation-empty = K has one row and one column for each degree of freedom, { $size } × { $size }. K[i,j] will be
    the torque at DOF i when DOF j turns by a unit and all others stand still. It starts empty: a dot is a cell that no
    element has touched.
shaft_aggregation-loads = Loads are aggregated by the same addresses. w holds the torques applied at the nodes, and z
    those that stand in for torques along the elements. { $spans ->
        [yes] Their sum f is the right-hand side of the system.
       *[no] No element is loaded here, so z is zero and f is just w.
    }
shaft_aggregation-rows = Put those torques in and gather the factors of each angle. { $all ->
        [yes] Written as a table, the factors are the matrix K and the loads are f: these equations are K d = f, with a
            reaction added at a support.
       *[no] The factors are row { $row } of K, and the loads make up f. Every DOF has such an equation, and together
            they are K d = f.
    } Entries add because the torques of the elements at a node add.
shaft_aggregation-singular = Turn every node by a unit about x. Nothing twists, so no torque is needed: the lit entries
    add up to zero. Such a turn can be added to any solution, so K d = f has no unique one. Such a K is called singular,
    and the supports will cure it.
shaft_aggregation-symmetric = The lit entries are equal: turning DOF { $i } takes the same torque at DOF { $j } as turning { $j }
    takes at { $i }. That holds for every pair, because the energy that a shaft stores depends only on its final twist,
    and not on which DOF turned first.
shaft_mesh-dofs-line = A node of a shaft can only turn about x. Each such angle is a degree of freedom (DOF), and they
    are numbered in the order of the nodes, { $count } in all. Their values d are our unknowns, and each will have one
    equation.
shaft_element-loads = The system knows only torques at nodes, so we replace a torque along the element by nodal torques
    z that do the same work. N holds the shape functions: the twist when one node turns.
shaft_forces-unloaded = { $k } turns them into F, the torques that the nodes exert on its ends.
shaft_forces-loaded = { $k } gives the torques for that twist alone. The load is really on the element, and { $z } only
    stood in for it at the nodes, so we take { $z } away again to get the end torques F.
shaft_forces-joint = A last check: cut out node { $node }. G is the torque on an element's end about x, so each element
    acts on the node with −G. Everything sums to zero, as K d = f + r demands.
shaft_problem-actions = A support prescribes an angle, usually zero.
shaft_problem-aim = We want to know how it twists, what torques the supports take, and what torque acts inside it.
shaft_reactions-drawn = The supports are gone, and their reactions stand in for them. Each arrow is a torque vector,
    pointing the way it really acts.
shaft_reactions-formula = Now the rows of the supports return, unmodified. K d is the whole torque needed at a DOF; the
    load gives f of it, and the support gives the rest.
shaft_gloss-stiffness = K[i,j] is the torque at DOF i when DOF j turns by a unit and the rest are held.
shaft_title-deformed = The angle of twist
shaft_pane-column = Column { $column }: the torques that hold it
shaft_pane-holding = The torque that it takes
shaft_pane-joint = Torques on node { $node }
shaft_pane-row-sum = The torque at DOF { $row }
shaft_pane-element-forces = Each torque, from its element's matrix
shaft_pane-balance = Equilibrium about x
shaft_what-kd = Torque needed at node { $node }
shaft_pane-collected = Gathered by angle
shaft_pane-displacements = Angles
shaft_title-displacements = The angles
