# Komunikaty z innych katalogów w brzmieniu dla lekcji o przepływie ciepła.
heat_after-eliminate = { $unknown ->
        [0] Wszystkie temperatury są zadane, więc nie ma czego rozwiązywać. Przechodzimy od razu do przepływów ciepła.
        [one] Z { $size } równań zostaje jedno, z jedną niewiadomą.
       *[other] Z { $size } równań zostawiamy { $unknown } i tyle samo niewiadomych. Gdy każda część jest związana z
            jakąś temperaturą, ta mniejsza K nie jest osobliwa. To najkrótsza droga przy liczeniu ręcznym.
    }
heat_aggregation-cut = { $first ->
        [yes] Wytnijmy węzeł { $node }. Oddaje on każdemu elementowi ciepło { $letter }, a ponieważ go nie gromadzi,
            suma musi się równać doprowadzonemu ciepłu, czyli w. Każdy strumień to jeden wiersz macierzy elementu razy
            temperatury{ $loaded ->
            [yes] , minus ciepło, które element wnosi do węzła
           *[no] {""}
        }.
       *[no] Z węzłem { $node } postępujemy tak samo.
    }{ $held ->
        [yes] {" "}Jego temperatura jest zadana, a jej utrzymanie wymaga strumienia r, którego jeszcze nie znamy.
       *[no] {""}
    }
heat_aggregation-empty = K ma po jednym wierszu i kolumnie na każdy węzeł, { $size } × { $size }. K[i,j] to ciepło,
    które trzeba doprowadzać do stopnia swobody i, gdy T wynosi 1 w stopniu j, a 0 w pozostałych. Na początku jest
    pusta: kropka to komórka, której nie dotknął żaden element.
heat_aggregation-loads = Ciepło dopływające agregujemy według tych samych adresów. Wektor w to ciepło doprowadzone w
    węzłach, a z pochodzi z elementów: ze źródeł, strumieni i płynów. { $spans ->
        [yes] Ich suma f to prawa strona układu.
       *[no] Tu żaden element go nie wnosi, więc z jest zerem, a f to po prostu w.
    }
heat_aggregation-overlap = { $count ->
        [one] W węźle { $nodes }
       *[other] W węzłach { $nodes }
    } { $met ->
        [one] jest już element
       *[other] są już elementy
    } { $elements }: tam przewodności się dodają.
heat_aggregation-rows = Wstawmy te strumienie i zbierzmy współczynniki przy każdej temperaturze. { $all ->
        [yes] Zapisane w tabeli tworzą macierz K, a znane ciepło to f: te równania to K T = f, z dodanym r tam, gdzie T
            jest zadana.
       *[no] Tworzą one wiersz { $row } macierzy K, a znane ciepło składa się na f. Każdy węzeł ma taki bilans i razem
            dają one K T = f.
    } Wyrazy się dodają, bo dodają się strumienie płynące z węzła do elementów. Agregacja to tylko szybki sposób
    zapisania tego wszystkiego.
heat_aggregation-sprung = Bez konwekcji każdy wiersz sumowałby się do zera, bo jednakowa temperatura nie wywołuje
    przepływu, i K byłaby osobliwa. Konwekcja wiąże ciało z temperaturą płynu. Zadane temperatury, jeśli są, trzeba
    jeszcze uwzględnić.
heat_aggregation-singular = Podnieśmy temperaturę każdego węzła o jeden stopień. Nie powstaje żadna różnica, więc ciepło
    nie płynie: wyróżnione wyrazy sumują się do zera. Taki przyrost można dodać do każdego rozwiązania, więc nie jest
    ono jednoznaczne. Taka K jest osobliwa, a zaradzi temu zadana temperatura.
heat_aggregation-symmetric = Wyróżnione wyrazy są równe. Dlaczego? Element przewodzi tak samo w obie strony: T = 1 w
    stopniu swobody { $i } daje w stopniu { $j } taki strumień, jaki T = 1 w { $j } daje w { $i }.
heat_before-eliminate = Wykreślamy { $count ->
        [one] wiersz { $dofs }, w którym temperatura jest znana, i jego kolumnę
       *[other] wiersze { $dofs }, w których temperatury są znane, i ich kolumny
    }. Z każdego wykreślonego wiersza obliczymy potem dopływ ciepła.
heat_before-penalty = Nie usuwamy wierszy ani kolumn. Mnożymy wyraz z przekątnej { $count ->
        [one] w wierszu
       *[other] w wierszach
    } { $dofs } przez β = 10⁸, jak przy konwekcji o ogromnym h, a ten iloczyn razy zadaną wartość wpisujemy po prawej
    stronie.
heat_boundary-knowns = W każdym wierszu jest jedna niewiadoma. { $count ->
        [0] Żadna temperatura nie jest tu zadana.
       *[other] { $count ->
            [one] W wierszu
           *[other] W wierszach
        } { $dofs } znamy T, a nie znamy dopływającego ciepła r.
    } { $unknown ->
        [0] Innych wierszy nie ma.
        [one] W jednym wierszu r jest zerem, a T niewiadomą.
       *[other] W { $unknown } wierszach r jest zerem, a T niewiadomą.
    }
heat_boundary-lit-column = Wyróżniona kolumna mnoży temperaturę różną od zera, więc nie może po prostu zniknąć.
heat_boundary-nothing = Żadna temperatura nie jest zadana, więc nie ma czego zmieniać.
heat_continuum-b = Gradient g to pochodne temperatury po x i y. Zatem g = B T, gdzie B zawiera pochodne funkcji
    kształtu. { $simplex ->
        [yes] Tutaj B jest stała: w całym elemencie jest jeden gradient.
       *[no] B zmienia się w elemencie, a pokazano ją w jednym punkcie.
    }
heat_continuum-d = D wyraża prawo Fouriera: gęstość strumienia ciepła to q = −D g. Minus oznacza, że ciepło płynie ku
    niższej temperaturze. Ten materiał przewodzi jednakowo we wszystkich kierunkach, więc D ma k na przekątnej.
heat_continuum-gauss = Przewodność to całka z BᵀDB po elemencie. Zastępujemy ją sumą po { $count } dobrze dobranych
    punktach: każdy daje BᵀDB w tym miejscu razy waga, det J i grubość. Oto ta suma dla jednego wyrazu.
heat_continuum-k = { $state ->
        [triangle] B jest stała, więc całka z BᵀDB to po prostu t·A·BᵀDB.
       *[gauss] Taka sama suma dla każdego wyrazu daje macierz przewodzenia.
    } Ma wymiar { $size } × { $size }, po jednym wierszu na węzeł. Każdy wiersz sumuje się do zera, bo jednakowa
    temperatura nie wywołuje przepływu.
heat_continuum-loads = Ciepło wpływające przez krawędź lub wydzielane wewnątrz rozdzielamy między węzły: każdy dostaje
    całkę ważoną swoją funkcją kształtu.{ $fluid ->
        [yes] {" "}Płyn wnosi q = h·T∞.
       *[no] {""}
    }{ $quadratic ->
        [yes] {" "}Przy funkcjach kwadratowych udziały są nierówne: najwięcej bierze węzeł w środku boku.
       *[no] {""}
    }
heat_continuum-shape = Wewnątrz elementu temperatura jest kombinacją temperatur węzłowych. Każda funkcja N ma wartość 1
    w swoim węźle i 0 w pozostałych, we współrzędnych ξ, η, takich samych dla każdego takiego elementu.
heat_shape-tri6 = Tutaj są kwadratowe, więc boki mogą się zakrzywiać, a gradient może się zmieniać w trójkącie.
heat_forces-summary = To cała metoda: macierze elementów składamy w K, uwzględniamy znane temperatury, wyznaczamy T i
    wracamy do elementów. Tutaj { $unknown ->
        [0] nie było niewiadomych
        [one] była jedna niewiadoma
        [few] były { $unknown } niewiadome
       *[other] było { $unknown } niewiadomych
    }; przy milionie kroki są te same.
heat_gloss-boundary = Zadane temperatury.
heat_gloss-discretisation = Podział ciała na węzły i elementy; jego wynikiem jest siatka.
heat_gloss-displacement = Wektor wszystkich temperatur węzłowych: niewiadoma metody.
heat_gloss-dof = Jedna niewiadoma węzła. W zadaniu cieplnym węzeł ma tylko jedną, temperaturę.
heat_gloss-element = Przewodność jednego elementu. Liczba w nawiasie wskazuje element: K⁽²⁾ należy do elementu 2.
heat_gloss-equivalent = Udziały węzłów w cieple ze źródeł, strumieni i płynów działających na element.
heat_gloss-load = Całe znane ciepło dopływające, sprowadzone do węzłów: f = w + z.
heat_gloss-method = Dzieli ciało na proste części i wyznacza temperatury w miejscach ich styku.
heat_gloss-nodal = Ciepło doprowadzane w węzłach.
heat_gloss-node = Punkt siatki, którego temperaturę wyznaczamy. Elementy łączą się tylko w węzłach.
heat_gloss-reaction = Ciepło, które musi dopływać, aby utrzymać zadaną temperaturę: r = K T − f.
heat_gloss-shape = Temperatura w elemencie, gdy w jednym węźle wynosi 1, a w pozostałych 0.
heat_gloss-singular = O macierzy, która nie ma odwrotności. K jest osobliwa, gdy nic nie wiąże ciała z temperaturą.
heat_gloss-stiffness = K[i,j] to ciepło doprowadzane do stopnia swobody i, gdy T wynosi 1 w stopniu j, a 0 w
    pozostałych.
heat_gloss-strain = Pochodna temperatury. Macierz B daje ją z wartości węzłowych.
heat_gloss-stress = Strumień ciepła na jednostkę pola. Macierz D daje go z gradientu: q = −D g.
heat_goal-of-any-lesson = wyznaczyć tą metodą temperatury w tym ciele i powiedzieć, skąd bierze się każda liczba
heat_hint-rows = Wiersz zmieniamy, gdy jego temperatura jest znana, bez względu na to, czy jest zerem.
heat_hint-rows-count = Weź z tabeli każdą zadaną temperaturę i znajdź stopień swobody jej węzła. Razem jest
    ich { $count }.
heat_hint-rows-names = Znane temperatury to { $names }.
heat_idea-consistent-load = Scałkuj dopływające ciepło razy funkcję kształtu tego węzła po krawędzi lub objętości, w
    której dopływa.
heat_idea-d = Wszystkie niewiadome wyznacza się razem, a każda spełnia potem swój wiersz K T = f: prawa strona minus
    pozostałe składniki, podzielona przez wyraz z przekątnej.
heat_idea-dofs-at = Węzeł elementu ma jedną niewiadomą, swoją temperaturę.
heat_idea-f = Ciepło doprowadzone w węźle i udziały z jego elementów się dodają.
heat_idea-force-term = Dodaj ciepło dopływające w tym miejscu. To, co element oddaje płynowi, liczy się ze znakiem
    minus: od jego z odejmujemy H razy temperatury.
heat_idea-global-force = Macierz elementu razy jego temperatury, minus jego z, to ciepło, które oddaje mu każdy węzeł.
heat_idea-held = Ta temperatura jest zadana.
heat_idea-r = Pomnóż ten wiersz niezmienionej K przez T i odejmij znane ciepło dopływające w tym samym węźle.
heat_idea-reduced-load = Składnik z każdą zadaną temperaturą przechodzi na prawą stronę i zmienia znak.
heat_idea-restraints = Policz węzły o zadanej temperaturze. Konwekcja żadnej nie zadaje.
heat_idea-restraints-at = Temperatura węzła jest znana tylko wtedy, gdy ją zadano. Temperatura płynu obok się nie liczy.
heat_idea-rod-flow = Według prawa Fouriera strumień ciepła to k·A razy gradient, ze znakiem minus, bo ciepło płynie ku
    niższej temperaturze.
heat_idea-settlement = Pomnóż ten wiersz K przez zadane temperatury.
heat_idea-strain-at = Pomnóż ten wiersz B przez temperatury elementu.
heat_idea-stress = Prawo Fouriera: gęstość strumienia to współczynnik przewodzenia razy gradient, ze znakiem minus.
heat_idea-stress-at = Prawo Fouriera: gęstość strumienia to współczynnik przewodzenia razy gradient, ze znakiem minus.
heat_idea-unknowns = Każda temperatura, której nie zadano, jest niewiadomą.
heat_idea-no-load = Do tego węzła nie trafia nic z ciepła dopływającego do elementu.
heat_idea-several-loads = Każde źródło, strumień i płyn daje węzłowi swój udział, a udziały się dodają.
heat_idea-w = Dodaj ciepło doprowadzane w tym węźle.
heat_idea-z = Dodaj udziały, które wnoszą elementy schodzące się w tym węźle.
heat_idea-gap = Ciepło z pozostałych składników wiersza musi przejść przez ogromną przewodność, co wymaga maleńkiej
    różnicy temperatur.
heat_idea-r-free = Ta temperatura nie jest zadana, więc K T i f muszą się znosić.
heat_idea-balance = W stanie ustalonym całe dopływające ciepło także odpływa, więc suma jest zerem.
heat_idea-gather = Element bierze tę temperaturę z rozwiązania, według swojego węzła.
heat_insight-removal-hint = Element wnosi coś tylko do wierszy swoich węzłów.
heat_insight-removal-why = Zmieniają się wiersze { $rows }, na przecięciu z tymi samymi kolumnami.
heat_legend-wall = Temperatura jest zadana w { $nodes }.
heat_meaning-eliminate = zadane temperatury wypadają z układu.
    .drawn = Zaznaczono tylko temperatury nadal nieznane i tylko ich równania zostają.{ $printed ->
        [yes] {""}
       *[no] {" "}Naciśnij b, aby zobaczyć następną metodę.
    }
heat_meaning-identity = każda zadana temperatura zostaje, z równaniem, które tylko ją ustala.
    .drawn = Każdy węzeł zachowuje równanie. Tam jednak, gdzie temperatura jest zadana, bilans ciepła zastępujemy
        równaniem, które mówi tylko, że ona się nie zmienia.{ $printed ->
        [yes] {""}
       *[no] {" "}Naciśnij b, aby zobaczyć następną metodę.
    }
heat_meaning-penalty = każda zadana temperatura staje się płynem o ogromnym h.
    .drawn = Każdy taki węzeł styka się z płynem o zadanej temperaturze, a ogromne h niemal zrównuje temperatury. W
        K rośnie tylko przekątna, więc żaden wiersz nie wypada.{ $printed ->
        [yes] {""}
       *[no] {" "}Naciśnij b, aby zobaczyć następną metodę.
    }
heat_mesh-dofs = Każdy węzeł ma jeden stopień swobody: temperaturę. Stopnie swobody numerujemy w kolejności węzłów, a
    jest ich { $count }. Każdy numer to jeden wiersz i jedna kolumna macierzy przewodności K.
heat_mesh-dofs-line = Każdy węzeł ma jeden stopień swobody: temperaturę. Stopnie swobody numerujemy w kolejności węzłów,
    a jest ich { $count }. Każdy numer to jeden wiersz i jedna kolumna macierzy przewodności K.
heat_mesh-nodes = Pokrywamy ciało siatką elementów, które stykają się w węzłach. Metoda wyznacza temperatury tylko w
    tych { $count } punktach. Ich kolejność zmienia miejsca liczb w macierzach, ale nigdy wynik.
heat_pane-balance = Bilans ciepła
heat_pane-equilibrium = Bilans ciepła
heat_title-equilibrium = Bilans ciepła
heat_pane-collected = Po uporządkowaniu
heat_pane-displacements = Temperatury
heat_title-displacements = Temperatury
heat_pane-element-forces = Każdy strumień z macierzy elementu
heat_pane-element-stresses = Gęstość q w elementach
heat_pane-nodal-stresses = Średnia gęstość strumienia w węzłach
heat_pane-free-body = Dopływ i odpływ ciepła
heat_title-reactions-drawn = Dopływ i odpływ ciepła
heat_pane-global = W węzłach
heat_pane-legend = Powierzchnie
heat_pane-loads = Dopływ ciepła
heat_pane-map = { $symbol } { $nodal ->
        [yes] w węzłach
       *[no] w elementach
    }
heat_pane-members = Strumienie ciepła
heat_solo-name-flows = Strumienie ciepła
heat_pane-methods = Trzy sposoby zadania temperatury
heat_pane-reactions = Dopływ przy zadanej T
heat_pane-stress = Gradient i gęstość q
heat_pane-principal = Wartość
heat_pane-structure = Ciało
heat_title-structure = Ciało
heat_pane-supports = Zadane
heat_pane-row-sum = Ciepło w stopniu swobody { $row }
heat_pane-motion = Część bez zadanej temperatury
heat_title-mechanism = Brak jednoznacznego rozwiązania
heat_problem-actions = Na powierzchni można zadać temperaturę, gęstość strumienia albo konwekcję. Powierzchnia bez
    żadnego z tych warunków jest izolowana. Ciepło dopływające jest dodatnie.
heat_problem-aim = Szukamy rozkładu temperatury i strumieni ciepła w stanie ustalonym, gdy nic się już nie zmienia.
heat_problem-geometry = Metoda nie widzi rysunku, tylko te tabele. Kształt opisują współrzędne, przy czym { $axes ->
        [1] oś x biegnie w prawo. Współczynnik k mówi, jak dobrze materiał przewodzi ciepło, a A to pole, przez które
            ono płynie.
       *[2] oś x biegnie w prawo, a y w górę. Współczynnik k mówi, jak dobrze materiał przewodzi ciepło, a t to grubość.
    }
heat_problem-road = Temperatura każdego węzła to stopień swobody. Jest ich tu { $dofs }, w tym zadanych { $known }, więc
    do wyznaczenia { $unknown ->
        [0] nie zostaje nic
        [few] zostają { $unknown }
       *[other] zostaje { $unknown }
    }. W każdym węźle ciepło, które dopływa, musi też odpłynąć. Te bilanse, wyrażone przez temperatury, to układ K T =
    f. Dalej go zbudujemy, rozwiążemy i wykorzystamy.
heat_problem-structure = Ciepło płynie { $family ->
        [plate] w płaszczyźnie tego ciała
       *[rod] przez to ciało wzdłuż osi x
    }. Temperatura { $supports ->
        [0] nie jest nigdzie zadana
        [one] jest zadana w jednym węźle
       *[other] jest zadana w { $supports } węzłach
    }.
heat_reactions-drawn = Każda strzałka przy zadanej temperaturze to ciepło, które ją utrzymuje. Wskazuje, w którą stronę
    ciepło naprawdę płynie.
heat_reactions-negative = { $value } jest ujemne, więc ciepło tam odpływa.
heat_reactions-formula = Wracają teraz niezmienione wiersze zadanych temperatur. K T to całe ciepło, którego potrzebuje
    węzeł. Z tego f jest znanym dopływem, a reszta musi dopłynąć z zewnątrz.
heat_reactions-line = W stanie ustalonym całe dopływające ciepło musi odpłynąć.{ $fluid ->
        [yes] {" "}Ciepło oddane płynowi wchodzi z minusem do wiersza elementu.
       *[no] {""}
    } { $balanced ->
        [yes] Suma jest zerem. Przy liczeniu ręcznym ta kontrola wykrywa wiele błędów w K i w rozwiązaniu.
       *[no] To, co zostaje, jest błędem zaokrągleń rozwiązania.
    }
heat_reactions-loaded = Nie zapomnij o f: tutaj w takim węźle { $load }.
heat_recap-last = Teraz spróbuj własnego zadania: femtutor new heat tworzy plik, od którego można zacząć.
heat_road-boundary = uwzględniamy znane temperatury
heat_road-elements = przewodność Kᵉ każdego elementu
heat_road-solution = wolne wiersze K T = f dają T
heat_road-reactions = pozostałe dają r = K T − f
heat_road-forces = od T z powrotem do elementów
heat_rod-loads-placed = Ciepło przepływające przez czoło trafia w całości do jego węzła.
heat_rod-results = Temperatury węzłowe dają gradient g w elemencie { $element }. Według prawa Fouriera gęstość
    strumienia to q = −k·g, a strumień ciepła to Q = q·A, dodatni wzdłuż x. Funkcje kształtu pozwalają tylko
    na { $quadratic ->
        [yes] liniowy
       *[no] stały
    } gradient w elemencie.
heat_row-element = do elementu { $element }
heat_row-nodal = doprowadzone w węźle { $node }
heat_row-reaction = r w węźle { $node }
heat_settlement-eliminate = Kolumna { $dof } macierzy K mnoży { $value }, a tę wartość znamy. Miejsce znanego składnika
    jest po prawej stronie, więc przechodzi tam ze zmianą znaku: f* = f − K T₀, gdzie T₀ zawiera zadane wartości.
heat_settlement-identity = Wektor T₀ zawiera zadane wartości, tutaj { $value }. K T₀ to ciepło, którego by wymagały przy
    zerowej temperaturze pozostałych węzłów, więc je odejmujemy: f* = f − K T₀. Potem wyznaczamy to, co dodaje się do
    T₀.
heat_settlement-penalty = Tutaj { $value } mnożymy przez ogromny wyraz z przekątnej wiersza { $dof }, tak jak h mnoży
    temperaturę płynu. Inne wiersze się nie zmieniają: wartość ta wchodzi przez kolumnę { $dof }.
heat_solution-penalty = Nawet ogromne h zostawia małą różnicę, więc temperatury odbiegają od zadanych: w stopniu
    swobody { $dof } o { $gap }. Większe β jeszcze zmniejszyłoby ten błąd. Gdzie prawdziwą wartością jest zero, inne
    strony pokazują zero.
heat_same-penalty = Program rozwiązuje cały ten układ. Powiększony wiersz podzielony przez wyraz z przekątnej mówi, że T
    równa się zadanej wartości T₀ z dokładnością do maleńkiego δ. Po wstawieniu T₀ pozostałe wiersze dają te same
    równania co po wykreśleniu, więc ręcznie rozwiązujemy właśnie je.
heat_solution-profile = Wykres pokazuje temperaturę wzdłuż x. Między węzłami narysowano ją tak, jak zakładają funkcje
    kształtu. Ciepło płynie ku niższej temperaturze.
heat_solution-system = { $unknown ->
        [one] Zostało jedno równanie i rozwiązuje je jedno dzielenie.
       *[other] Każde z tych { $unknown } równań to bilans ciepła jednego węzła. Eliminacja Gaussa usunie niewiadome po
            kolei, aż w ostatnim równaniu zostanie tylko jedna.
    }
heat_stage-forces = Przepływ
heat_tab-forces = Ciepło
heat_stage-reactions = Bilans
heat_tab-reactions = Bilans
heat_stresses-centres = Kolor elementu to gęstość strumienia w jego środku. Gdzie materiał i grubość się nie zmieniają,
    prawdziwy rozkład jest gładki, więc duże skoki świadczą o zbyt rzadkiej siatce.
heat_stresses-nodal = Każdy węzeł ma średnią z gęstości strumienia, które dają w nim jego elementy. Mapa wygląda
    gładziej, ale ukrywa skoki, które pokazują błąd.
heat_stresses-element = Element { $element } bierze swoje temperatury z rozwiązania. B zamienia je na gradient
    g{ $simplex ->
        [yes] {""}
       *[no] {" "}w środku elementu
    }, a prawo Fouriera na gęstość strumienia q. Jej wartość to { $mises }.
heat_term-displacement = temperatura
heat_term-equivalent = zastępcze strumienie węzłowe
heat_term-load = prawa strona
heat_term-nodal = ciepło węzłowe
heat_term-reaction = strumień brzegowy
heat_term-stiffness = macierz przewodności
heat_term-element = macierz elementu
heat_term-strain = gradient
heat_term-stress = gęstość strumienia
heat_title-actions = Warunki i źródła
heat_title-cut = Bilans ciepła węzła { $node }
heat_title-deformed = Rozkład temperatury
heat_title-load-vector = Prawa strona
heat_title-reactions = Strumienie ciepła z K T
heat_title-rows = Bilans to wiersz K
heat_topic-b = macierz gradientu B
heat_topic-global = przewodność
heat_topic-loads = dopływy węzłowe
heat_topic-meaning = na rysunku
heat_topic-settlement = znane temperatury
heat_topic-stress = gęstość strumienia
heat_what-b = Macierz gradientu elementu { $element }
heat_what-elasticity = Macierz współczynników przewodzenia
heat_what-d = Temperatura węzła { $node }
heat_what-held = Temperatura węzła { $node }
heat_what-element-k = Przewodność elementu { $element }
heat_what-element-term = Ciepło dopływające do elementu { $element }
heat_what-element-z = Udział węzła w cieple elementu { $element }
heat_what-element-d = Temperatura węzłowa elementu { $element }
heat_what-f = Całe znane ciepło w węźle { $node }
heat_what-w = Ciepło doprowadzone w węźle { $node }
heat_what-nodal-term = Ciepło doprowadzone w węźle { $node }
heat_what-z = Ciepło z elementów w węźle { $node }
heat_what-balance = Suma całego dopływającego ciepła
heat_what-global-force = Ciepło płynące z węzła do elementu { $element }
heat_what-k = Wyraz macierzy przewodności
heat_what-kd = Ciepło potrzebne w węźle { $node }
heat_what-nodal-stress = Średnia gęstość strumienia w węźle { $node }
heat_what-principal = Gęstość strumienia w elemencie { $element }
heat_what-stress = Gęstość strumienia w elemencie { $element }
heat_what-r = Ciepło dopływające w węźle { $node }
heat_what-reaction-term = Ciepło dopływające w węźle { $node }
heat_what-restraints = Temperatury zadane
heat_what-restraints-at = Znane temperatury węzła { $node }
heat_what-settlement = Ciepło od zadanych temperatur
heat_what-strain = Gradient w elemencie { $element }
heat_what-unknowns = Temperatury nieznane
heat_mistake-no-z = Pominięto ciepło z elementów. Użyj f = w + z.
heat_mistake-no-w = Pominięto ciepło doprowadzone w węźle. Użyj f = w + z.
heat_mistake-settlement-forgotten = Zadaną temperaturę potraktowano jak zero. Wstaw jej wartość wszędzie, gdzie
    występuje.
heat_mistake-settlement-reversed = Zadana temperatura ma tu zły znak.
heat_mistake-settlement-is-known = Zadana temperatura jest znana także wtedy, gdy nie jest zerem. Policz i ją.
heat_mistake-load-not-subtracted = To tylko K T. W tym węźle dopływa też znane ciepło, więc je odejmij: r = K T − f.
heat_mistake-load-added = Dodano f do K T. Dopłynąć musi tylko to, czego nie wnosi f: r = K T − f.
heat_mistake-span-load-forgotten = Od iloczynu macierzy elementu i jego temperatur trzeba odjąć jego własne ciepło z.
heat_mistake-span-load-added = Od iloczynu macierzy elementu i jego temperatur trzeba odjąć jego własne ciepło z.
heat_mistake-held-dofs-count = Policzono tylko temperatury nieznane. Zadane też mają numery.
heat_mistake-free-row = Wiersz { $row } należy do węzła { $node }, którego temperatura nie jest zadana. Usuń
    zaznaczenie.
heat_mistake-rows-missing = Te są dobre, ale brakuje jeszcze { $count ->
        [one] jednego
       *[other] { $count }
    }. Przejrzyj ponownie zadane temperatury.
heat_mistake-known-for-unknown = Zamieniono temperatury znane z nieznanymi. Znane są te, które zadano.
heat_mistake-known-not-subtracted = To wszystkie stopnie swobody. Odejmij te, w których temperatura jest zadana.
heat_slip-settlement-forgotten = zadana temperatura
heat_slip-load-not-subtracted = f pozostawione w r
heat_slip-known-for-unknown = temperatury znane i nieznane
heat_solo-matrix = Wpisz macierz elementu { $element } razem z konwekcją, jeśli jest. Pusta komórka to 0.
heat_solo-loads = Wpisz ciepło, które element { $element } wnosi do każdego swojego węzła. Pusta komórka to 0.
heat_solo-side = Wpisz prawą stronę przy niewiadomych, po przeniesieniu znanych temperatur.
heat_solo-reactions = Wpisz ciepło dopływające przy każdej zadanej temperaturze. Możesz używać nazw własnych wyników, na
    przykład T[2].
heat_solo-stresses = Wpisz gęstość strumienia w środku każdego elementu.
heat_solo-flows = Z temperatur każdego elementu oblicz strumień ciepła wzdłuż x na obu jego końcach: −k·A razy gradient.
heat_task-elements = Wyznacz macierze elementów razem z konwekcją, jeśli jest.
heat_task-system = Wykonaj agregację macierzy przewodności K i prawej strony f.
heat_task-solve = Uwzględnij warunki brzegowe i wyznacz temperatury.
heat_task-forces = Wyznacz strumienie ciepła lub ich gęstości w elementach.
heat_quantity-no-reaction = węzeł { $node } nie ma { $name }, bo jego temperatura nie jest zadana.
heat_why-cancels = Ogromne składniki prawie się tu znoszą, więc kalkulator potrzebowałby bardzo wielu cyfr. Ręcznie
    lepiej wyznaczyć taki strumień z bilansu węzła.
heat_notice-now-mechanism = { $change }. Nic nie wiąże teraz ciała z temperaturą; wyjaśnia to etap 6, a u cofa zmianę.
heat_notice-now-stable = { $change }. Zadanie ma teraz rozwiązanie.
heat_key-measure = Na mapie gęstości strumienia: następna składowa
heat_key-means = Na mapie gęstości strumienia: wartości w elementach lub średnie węzłowe
heat_what-joint = Suma ciepła w węźle { $node }
heat_idea-joint = Węzeł nie gromadzi ciepła, więc wszystko, co do niego dopływa, także odpływa.
heat_after-identity = Każdy wyzerowany wiersz mówi teraz, że T − T₀ = 0, a pozostałe są jak po wykreśleniu. Układ nadal
    ma wymiar { $size } × { $size }, więc program nie musi niczego przenumerowywać.
heat_task-reactions = Wyznacz ciepło dopływające tam, gdzie temperatura jest zadana.
heat_sign-arrows = Strzałka pokazuje, dokąd płynie ciepło. T to zadana temperatura, q to gęstość dopływającego strumienia, a Q to źródło.
heat_rod-balance = Bilans pierwszego węzła daje tam lepszą wartość: do elementu wpływa { $value }.
heat_pane-rods = Z gradientów; G z bilansu
