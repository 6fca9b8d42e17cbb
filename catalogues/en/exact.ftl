argument-exact = Show fractions, roots and symbols in place of decimals
argument-convention = Follow this book's numbering, letters and signs
key-exact = Switch between decimals and exact values
foot-exact = exact
notice-exact = { $exact ->
        [yes] Values are now exact. One that has no exact form is marked ≈.
       *[no] Values are now decimals.
    }
exact-too-large = Exact values are worked out for up to { $unknowns } unknowns and { $dofs } DOFs. This model is
    larger, so it is shown in decimals.
exact-none = { $symbol } leads to no exact form here, so what follows from it is shown in decimals, marked ≈.
exact-too-long = The exact displacements would be too long to work out, so they and what follows are shown in
    decimals, marked ≈.
exact-stand-ins = Decimals are for { $values }. To choose other values, give the symbols in `parameters`.
exact-letters = Each letter stands for a positive number, and stays a letter to the end.
exact-deformed = The displacements are drawn enlarged, and the original shape is dotted. Always look: does it move as
    you would expect?
exact-cosines = We need only the cosine c and the sine s of its angle with x, and the coordinates give both with their
    signs.
read-symbol-positive = a symbol stands for a positive number, so give { $name } a positive value, and put the minus
    where it is used
read-letters = `letters` must give three different letters in place of K, d and f, as in "K D = Q". None may take over
    the role of another of those three
read-no-such-dof = `{ $name }` is no DOF of this model. Write its direction and then its node, as in "uy3"
convention-in-use = { $book ->
        [none] This lesson has its own convention
       *[other] The convention is that of { $book }
    }: { $changes }.
convention-listed = the DOFs that it lists come first
convention-free-first = the unknown DOFs are numbered before the held ones
convention-shear = V = −dM/dx
convention-moment = M is drawn on the compressed side
convention-letters = the system is { $equation }
convention-dofs = There are { $count } degrees of freedom. By the convention in use, { $listed ->
        [yes] those that the lesson lists
       *[no] the unknown ones
    } get the first numbers. So node { $node }, with { $names }, has the numbers { $dofs }. Each number will be one row and
    one column of the stiffness matrix K, and one entry of the displacement vector d.
idea-dof-convention = The convention in use gives some DOFs the first numbers, and the rest follow node by node.
idea-shear-reversed = In this convention positive shear pushes the second end along the force's local axis and the
    first against it.
slip-convention = another book's convention
slip-dimension = the dimension of a formula
slip-factor = a numerical factor
slip-symbol-power = the power of a symbol
mistake-convention-shear = That is right if V = { $reversed ->
        [yes] dM/dx
       *[no] −dM/dx
    }, as some books have it. Here the shear has the opposite sign.
mistake-convention-numbering = That is right under another convention, in which { $free ->
        [yes] the unknown DOFs are numbered first, as with --convention Hibbeler
       *[no] the DOFs are numbered node by node
    }.
mistake-factor = Its numerical factor is { $factor } times the right one.
mistake-dimension = Its dimension cannot be right: the result must be { $wanted }.
mistake-mixed-terms = Its dimension cannot be right: it adds terms of different dimensions.
