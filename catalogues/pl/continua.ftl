topic-shape = funkcje kształtu
topic-jacobian = macierz Jacobiego
topic-b = macierz B
topic-d = macierz D
topic-gauss = punkty Gaussa
topic-stress = naprężenia
pane-shape = Funkcje kształtu
pane-at-gauss = { $name } w punkcie Gaussa { $point }
pane-gauss = Suma po punktach Gaussa
pane-stress = Odkształcenia i σ
pane-principal = Główne
pane-nodal-stresses = Średnie w węzłach
pane-element-stresses = Naprężenia w elementach
pane-map = { $symbol } { $nodal ->
        [yes] w węzłach
       *[no] w elementach
    }, deformacja × { $scale }
head-weight = waga
head-share = do { $entry }
continuum-shape = Wewnątrz elementu przemieszczenie interpolujemy z wartości węzłowych: u = N d. Każda funkcja N
    równa się 1 we własnym węźle i 0 w pozostałych, we współrzędnych ξ, η wspólnych dla wszystkich takich elementów.
shape-tri3 = Tutaj są liniowe.
shape-tri6 = Tutaj są kwadratowe, więc boki mogą się zakrzywiać, a odkształcenie może się zmieniać w trójkącie.
shape-quad4 = Tutaj są liniowe wzdłuż każdego boku.
shape-quad8 = Tutaj są kwadratowe wzdłuż każdego boku, więc boki mogą się zakrzywiać.
shape-tet4 = Tutaj są liniowe, z trzecią współrzędną ζ.
continuum-jacobian = Macierz Jacobiego J mówi, jak współrzędne globalne zależą od naturalnych, więc przelicza jedne
    pochodne na drugie. { $simplex ->
        [yes] Tutaj jest stała, a
       *[no] Może być zmienna, więc liczymy ją w każdym punkcie Gaussa;
    } jej wyznacznik to skala { $plane ->
        [yes] pól
       *[no] objętości
    }.
continuum-clockwise = Kolejność węzłów jest odwrotna niż w elemencie wzorcowym, więc jest ujemny; bierzemy jego moduł.
continuum-b = Odkształcenia to pochodne przemieszczeń, a więc ε = B d, gdzie B zawiera pochodne funkcji kształtu. ε to
    odkształcenie liniowe, a γ postaciowe. { $simplex ->
        [yes] Tutaj B jest stała: cały element ma jedno odkształcenie.
       *[no] B zmienia się w elemencie; pokazano ją w jednym punkcie.
    }
continuum-d = D to prawo Hooke'a: σ = D ε. Gdy ν ≠ 0, odkształcenie w jednym kierunku daje naprężenie także w drugim.
    { $state ->
        [stress] Cienka tarcza jest w płaskim stanie naprężenia: jej lica są swobodne, więc σz = 0.
        [strain] Długie ciało jest w płaskim stanie odkształcenia: nie zmienia długości, więc εz = 0, co przy ν ≠ 0 je
            usztywnia.
       *[solid] Bryła ma trzy naprężenia normalne i trzy styczne.
    }
continuum-gauss = Sztywność to całka z BᵀDB po elemencie. Zastępujemy ją sumą po { $count } dobrze dobranych
    punktach: każdy daje BᵀDB w tym miejscu razy waga, det J i grubość. Oto ta suma dla jednego wyrazu.
continuum-k = { $state ->
        [triangle] B jest stała, więc całka z BᵀDB to po prostu t·A·BᵀDB.
        [tetrahedron] B jest stała, więc całka z BᵀDB to po prostu V·BᵀDB.
       *[gauss] Taka sama suma dla każdego wyrazu daje macierz elementu.
    } Ma ona wymiar { $size } × { $size } i jest od razu w osiach globalnych. Dalej postępujemy z nią dokładnie jak
    z macierzą pręta.
continuum-loads = { $weight ->
        [yes] Ciężar elementu i ewentualne inne jego obciążenia
       *[no] Obciążenie q na krawędzi
    } zastępujemy siłami węzłowymi o tej samej pracy: na każdy węzeł przypada całka z obciążenia razy jego funkcja
    kształtu.{ $quadratic ->
        [yes] {" "}Przy funkcjach kwadratowych udziały są nierówne: najwięcej bierze węzeł w środku boku.
       *[no] {""}
    }
stresses-element = Element { $element } pobiera z wektora d swoje przemieszczenia. B zamienia je na odkształcenia{ $simplex ->
        [yes] {""}
       *[no] {" "}w jego środku
    }, a D na naprężenia. Naprężenia główne działają w przekrojach bez naprężeń stycznych; zredukowane
    (Hubera–Misesa), tutaj { $mises }, porównuje się z granicą plastyczności metalu.
stresses-centres = Każdy element ma barwę naprężenia w swoim środku. Przy stałym materiale i grubości rzeczywiste
    naprężenie zmienia się płynnie, więc duże skoki między sąsiadami świadczą o zbyt rzadkiej siatce.
stresses-nodal = Każdy węzeł ma średnią z elementów, które się w nim schodzą. W jednym materiale jest ona zwykle
    bliższa prawdy, ale gładka mapa ukrywa skoki, które ostrzegałyby przed zbyt rzadką siatką.
stresses-range = { $symbol } zmienia się od { $low } do { $high }.
what-jacobian = Macierz Jacobiego elementu { $element }
what-determinant = Jakobian elementu { $element }
what-element-area = Pole elementu { $element }
what-volume = Objętość elementu { $element }
what-b = Macierz odkształceń elementu { $element }
what-elasticity = Macierz sprężystości
what-share = Udział punktu Gaussa w elemencie { $element }
what-principal = Naprężenie główne w elemencie { $element }
what-mises = Naprężenie zredukowane w elemencie { $element }
what-nodal-stress = Średnie naprężenie w węźle { $node }
idea-jacobian = Zsumuj współrzędne węzłów pomnożone przez pochodne ich funkcji kształtu w tym punkcie.
idea-twice-area = Wyznacznik J. Dla trójkąta to 2A, czyli podwojone pole, ujemne przy węzłach biegnących zgodnie z
    ruchem wskazówek zegara.
idea-determinant = Wyznacznik J mówi, ile razy rzeczywisty element jest tu większy od wzorcowego.
idea-measure = Zsumuj det J razy waga każdego punktu: dla trójkąta to połowa, dla czworościanu jedna szósta.
idea-b-zero = To odkształcenie nie zależy od przemieszczenia w tym kierunku.
idea-b-triangle = Pochodna funkcji kształtu węzła to różnica współrzędnych dwóch pozostałych węzłów podzielona przez
    2A.
idea-b = Odwrotność J zamienia pochodne funkcji kształtu po współrzędnych naturalnych na pochodną po x, y lub z.
idea-plane-stress = Prawo Hooke'a przy σz = 0: mnożnik to E/(1 − ν²), a dla ścinania G = E/(2(1 + ν)).
idea-confined = Pełne prawo Hooke'a: mnożnik to E/((1 + ν)(1 − 2ν)), a dla ścinania G = E/(2(1 + ν)).
idea-gauss-share = Weź ten wyraz BᵀDB w punkcie i pomnóż przez grubość, wagę punktu oraz det J.
idea-simplex-k = Weź ten wyraz BᵀDB i pomnóż przez objętość elementu, która dla tarczy wynosi t·A.
idea-gauss-sum = Całka to suma udziałów punktów Gaussa.
idea-consistent-load = Scałkuj iloczyn obciążenia i funkcji kształtu tego węzła po krawędzi lub objętości, na którą
    działa.
idea-strain-at = Pomnóż ten wiersz B przez przemieszczenia elementu.
idea-stress-at = Pomnóż ten wiersz D przez odkształcenia.
idea-principal = Koło Mohra: jego środek plus lub minus promień.
idea-principal-space = Naprężenia główne to wartości własne tensora naprężenia. Leżą wokół średniej, pod kątami θ,
    które wynikają z równania trzeciego stopnia.
idea-mises = Naprężenie jednoosiowego rozciągania o tej samej energii odkształcenia postaciowego co dany stan
    naprężenia.
idea-nodal-mean = Średnia z wartości, które w tym węźle dają przyległe elementy.
