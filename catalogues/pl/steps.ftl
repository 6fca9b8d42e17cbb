problem-structure = Ta { $family ->
        [springs] konstrukcja ze sprężyn
        [rod] konstrukcja na prostej
        [shaft] konstrukcja skręcana
        [grid] konstrukcja rusztowa
        [truss] kratownica
        [beam] belka
        [frame] rama
        [plate] tarcza
        [solid] bryła
       *[mixed] konstrukcja
    } { $supports ->
        [0] nie ma podpór
        [one] jest podparta w jednym węźle
       *[other] jest podparta w { $supports } węzłach
    } i { $loads ->
        [shown] przenosi pokazane obciążenia
        [0] nie jest obciążona
        [one] przenosi jedno obciążenie
        [few] przenosi { $loads } obciążenia
       *[other] przenosi { $loads } obciążeń
    }.
problem-settlement = Δ oznacza podporę przesuniętą o znaną wartość.
problem-aim = Szukamy jej przemieszczeń, reakcji podpór oraz sił wewnętrznych.
problem-geometry = Metoda nie widzi rysunku, tylko te tabele. Kształt opisują współrzędne, przy czym { $axes ->
        [1] oś x biegnie w prawo
        [2] oś x biegnie w prawo, a y w górę
       *[3] oś z biegnie w górę
    }. { $family ->
        [springs] Sztywność k sprężyny to siła, która wydłuża ją o jednostkę; długość nie ma znaczenia.
        [rod] O sztywności pręta decyduje EA: moduł Younga razy pole przekroju.
        [truss] O sztywności pręta decyduje EA: moduł Younga razy pole przekroju.
        [shaft] O sztywności wału decyduje GJ: moduł Kirchhoffa razy moment bezwładności na skręcanie.
        [grid] EI to sztywność na zginanie, a GJ na skręcanie.
        [beam] O sztywności belki decyduje EI: moduł Younga razy moment bezwładności.
        [frame] EA to sztywność na rozciąganie, a EI na zginanie.
       *[other] E to moduł Younga, a ν to współczynnik Poissona.
    }
problem-units = Wszystko wyrażamy w { $force } i { $length }.
problem-no-units = Jednostki mogą być dowolne, byle spójne.
problem-actions = Podpora to przemieszczenie znane z góry, zwykle zerowe. Obciążenie jest dodatnie zgodnie ze zwrotem
    osi{ $bends ->
        [yes] ; momenty i obroty są dodatnie przeciwnie do ruchu wskazówek zegara (reguła prawej dłoni)
       *[no] {""}
    }.
problem-local-loads = Obciążenia osiowe i poprzeczne odnoszą się do osi elementu, liczonych od jego pierwszego
    węzła.
problem-springs = Sprężyna nie blokuje węzła, a jej reakcja jest proporcjonalna do przemieszczenia.
problem-conversions = Metoda działa na samych liczbach, więc najpierw sprowadzamy wszystkie wartości do jednego
    układu jednostek.
problem-parameters = Z parametrów na początku tabeli wynikają pozostałe wartości.
problem-variants = Liczba wariantów tej lekcji: { $count }; wybiera się je opcją --variant.
problem-road = Każdy możliwy ruch węzła to stopień swobody. Jest ich tu { $dofs }; podpory ustalają { $known }, więc
    do wyznaczenia mamy { $unknown }. Każdy węzeł musi być w równowadze. Zapisana przez przemieszczenia d, jest ona
    układem K d = f, a kolejne etapy służą temu, by go zbudować, rozwiązać i wykorzystać.
road-problem = co dane, co szukane
road-discretisation = numerujemy węzły i elementy
road-elements = sztywność Kᵉ każdego elementu
road-aggregation = składamy je w jedną macierz K
road-boundary = wprowadzamy podpory
road-solution = wolne wiersze K d = f dają d
road-reactions = pozostałe dają r = K d − f
road-forces = od d z powrotem do elementów
mesh-nodes = { $members ->
        [yes] Węzeł stawiamy tam, gdzie pręty się kończą lub schodzą, i na każdej podporze.
       *[no] Pokrywamy ciało siatką elementów, które łączą się w węzłach.
    } Metoda wyznacza przemieszczenia tylko tych { $count } punktów. Kolejność numerów zmienia położenie liczb w
    macierzach, ale nigdy wynik.
mesh-elements = Węzły są połączone { $count ->
        [one] jednym elementem
       *[other] { $count } elementami
    }; numer elementu podajemy w nawiasie.
kind-bar = Pręt ma przeguby na obu końcach i może się tylko wydłużać lub skracać.
kind-beam = Element belkowy zgina się, ale się nie wydłuża.
kind-frame = Element ramowy zarówno się wydłuża, jak i zgina.
kind-tri3 = Każdy jest trójkątem z węzłami w narożach.
kind-tri6 = Każdy jest trójkątem z węzłami w narożach i środkach boków.
kind-quad4 = Każdy jest czworokątem z węzłami w narożach.
kind-quad8 = Każdy jest czworokątem z węzłami w narożach i środkach boków.
kind-tet4 = Każdy jest czworościanem z węzłami w narożach.
mesh-mixed = Są różnych typów ({ $kinds }), a metoda traktuje je wszystkie jednakowo.
mesh-directions = Strzałka biegnie od pierwszego węzła elementu do drugiego i wyznacza jego lokalną oś x.
mesh-topology = Macierz topologii podaje po kolei węzły każdego elementu: element { $element } ma węzły { $nodes }.
    To wszystko, co metoda wie o tym, co z czym się łączy.
mesh-dofs = Stopnie swobody numerujemy węzeł po węźle; jest ich { $count }. W węźle { $node } są to { $names } o
    numerach { $dofs } (u to przesunięcie{ $turns ->
        [yes] , a r to obrót
       *[no] {""}
    }). Każdy numer to jeden wiersz i jedna kolumna macierzy
    sztywności K oraz jeden wyraz wektora przemieszczeń d.
mesh-element-dofs = Element przejmuje stopnie swobody swoich węzłów, w swojej kolejności. Element { $element } ma
    węzły { $nodes }, a więc stopnie swobody { $dofs }. Ta lista to adres elementu w macierzy K.
element-runs = Element { $element } biegnie od węzła { $first } do węzła { $second } i ma długość { $length }.
element-beam-axis = { $reversed ->
        [yes] Biegnie przeciwnie do osi x, więc jego osie lokalne x′ i y′ mają przeciwne zwroty.
       *[no] Leży wzdłuż osi x, więc jego osie lokalne x′ i y′ pokrywają się z globalnymi i wystarczy nam sama
            długość.
    }
element-cosines = Jego lokalna oś x′ tworzy z globalną osią x kąt { $angle }. Potrzebujemy tylko cosinusa c i sinusa
    s tego kąta, a współrzędne dają je od razu ze znakami.
element-cosines-space = W przestrzeni jego kierunek opisują trzy cosinusy, po jednym z każdą osią globalną. Tworzą
    one pierwszy wiersz macierzy R jego osi lokalnych.
element-local-bar = { $first ->
        [yes] Wzdłuż swojej osi pręt jest sprężyną o sztywności EA/L, tutaj { $value }. Obie kolumny razem to jego
            macierz sztywności k′, która zamienia przemieszczenia końców na siły. Prim oznacza osie lokalne.
       *[no] Wzór jest ten sam dla każdego pręta; różni się tylko EA/L, które tu wynosi { $value }. Siły na obu
            końcach są równe i przeciwne, więc każda kolumna sumuje się do zera.
    }
element-local-beam = { $first ->
        [yes] Każdy koniec belki ma ugięcie v′ i obrót φ; prim oznacza osie lokalne. Kolumna macierzy sztywności
            k′ to siły i momenty, które utrzymują jedną z tych wielkości równą 1, a pozostałe równe zeru: dla
            jednostkowego ugięcia siła wynosi 12EI/L³, tutaj { $value }.
       *[no] Wzór jest ten sam dla każdego elementu belkowego. Długość ma duże znaczenie: 12EI/L³, tutaj { $value },
            rośnie ośmiokrotnie, gdy L maleje o połowę.
    }
element-local-frame = { $first ->
        [yes] Element ramowy to pręt i belka naraz: przesunięcia osiowe u′ go rozciągają, ugięcia v′ i obroty φ
            zginają, a zera oddzielają jedno od drugiego.
       *[no] Znów pręt i belka w jednej macierzy, z długością tego elementu.
    } EA/L wynosi { $value }.
element-local-space = { $first ->
        [yes] W przestrzeni element rozciąga się (EA), skręca (GJ) i zgina w dwóch płaszczyznach (EIy, EIz). Każdy
            ze 144 wyrazów to siła lub moment w jego wierszu, gdy stopień swobody jego kolumny przesuniemy o
            jednostkę, a resztę zablokujemy.
       *[no] Te same cztery niezależne części, z długością tego elementu.
    } EA/L wynosi { $value }.
element-condensation = Element ma przegub w { $count ->
        [one] węźle
       *[other] węzłach
    } { $nodes }, więc obraca się tam o własny kąt i nie przenosi momentu. Z tego wiersza wyznaczamy kąt i wstawiamy
    go do pozostałych. Taka kondensacja statyczna zamienia k′° (bez przegubu) na podatniejszą k′, z zerami dla
    przegubu.
element-turn-beam =
    { $reversed ->
        [yes] Macierz transformacji T zamienia przemieszczenia globalne na lokalne: d′ = T d. Ta belka biegnie
            przeciwnie do osi x, więc ugięcia zmieniają znak, a obroty nie.
       *[no] Macierz transformacji T zamienia przemieszczenia globalne na lokalne: d′ = T d. Ta belka biegnie wzdłuż osi
            x, więc jest to macierz jednostkowa, a sztywność w osiach globalnych Kᵉ = Tᵀk′T to po prostu k′. Dla
            podobnych elementów pominiemy ten krok.
    }
element-turn-bar = Węzły przesuwają się wzdłuż osi globalnych, ale dla pręta liczy się tylko ruch wzdłuż niego.
    Macierz transformacji T rzutuje przemieszczenie każdego węzła na oś pręta: d′ = T d, gdzie { $cosines }.
element-turn-frame = Macierz transformacji T zamienia ux i uy każdego węzła na ruch wzdłuż i w poprzek elementu: d′
    = T d, gdzie { $cosines }. Obrót jest taki sam w obu układach osi, stąd jedynki.
element-turn-space = Macierz transformacji T powtarza czterokrotnie jeden blok R o wymiarach 3 × 3: dla przesunięć i
    obrotów każdego końca. Wiersze R to osie lokalne elementu; w pierwszym { $cosines }.
element-global = { $first ->
        [yes] Kᵉ = Tᵀk′T to sztywność w osiach globalnych. Od prawej: macierz T daje przemieszczenia lokalne, k′
            zamienia je na siły, a Tᵀ tymi samymi cosinusami rozkłada je na osie globalne.
       *[no] Tᵀk′T daje macierz { $size } × { $size } w osiach globalnych.
    }
element-global-upright = Ten element leży wzdłuż osi i nie stawia oporu w poprzek niej, więc te wiersze są zerowe.
element-global-inclined = Element ukośny sprzęga osie: aby przesunąć jego koniec wzdłuż jednej osi, trzeba siły także
    wzdłuż innej.
element-global-reordered = Element leży wzdłuż osi, więc wyrazy k′ zmieniają co najwyżej miejsca i znaki.
element-global-mixed = Element jest ukośny, więc rozciąganie i zginanie trafiają do tych samych wyrazów.
element-loads = Układ równań zna tylko siły w węzłach, więc obciążenie q zastępujemy siłami węzłowymi z, które
    wykonują tę samą pracę. N to funkcje kształtu: postacie elementu przy ruchu jednego stopnia swobody.
element-loads-across = Pręt się nie zgina: obciążenie poprzeczne trafia do węzłów jak w belce swobodnie podpartej.
element-loads-thermal = Pręt ogrzany o ΔT chce się wydłużyć i rozpycha węzły siłą EA·α·ΔT; oziębiony ściąga je ku
    sobie.
element-loads-halves = Obciążenie równomierne dzieli się po połowie.
element-loads-uniform = Na każdy koniec przypada qL/2 i moment qL²/12.
element-loads-general = Są to reakcje elementu o obu końcach unieruchomionych, wzięte z przeciwnym znakiem.
element-loads-hinge = Wektor z′° pomija przegub; w z′ moment z przegubu przeniesiono na pozostałe wyrazy.
aggregation-empty = K ma po jednym wierszu i kolumnie na każdy stopień swobody: { $size } × { $size }. K[i,j] będzie
    siłą w kierunku i, gdy przemieszczenie j wynosi 1, a pozostałe 0. Zaczynamy od pustej tablicy: kropka to pole,
    do którego nie trafił żaden element.
aggregation-add = Element { $element } łączy węzły { $nodes }, więc trafia do wierszy i kolumn { $dofs }.
aggregation-addresses = To jego adresy: 2→{ $dof } posyła jego wiersz 2 do wiersza { $dof } w K.
aggregation-alone = Te pola były puste, więc po prostu przepisujemy jego macierz.
aggregation-overlap = Do { $count ->
        [one] węzła
       *[other] węzłów
    } { $nodes } { $met ->
        [one] dochodzi już element
       *[other] dochodzą już elementy
    } { $elements }: tam sztywności się sumują.
aggregation-so-far = na razie { $working }; { $count ->
        [one] dojdzie jeszcze element
       *[other] dojdą jeszcze elementy
    } { $elements }
aggregation-many = Każdy następny element trafia tak samo do wierszy i kolumn swoich stopni swobody. Oto K po { $done } z { $count }. Pole pozostaje puste, jeśli jego dwa węzły nie mają wspólnego elementu.
aggregation-springs = Sprężyna to najprostszy element: ma jeden stopień swobody, a jej macierzą jest sztywność k.
    Dodaje się więc do jednego wyrazu na przekątnej, tutaj w { $count ->
        [one] wierszu
       *[other] wierszach
    } { $dofs }.
aggregation-symbols = Ta sama macierz K; każda komórka mówi, skąd pochodzi. Liczby w nawiasach to numery elementów. Jeśli
    komórka ma indeksy dolne, podają one wiersz i kolumnę macierzy elementu. Sumy powstają tylko tam, gdzie elementy
    mają wspólny węzeł.
aggregation-loads = Obciążenia agregujemy według tych samych adresów. Wektor w zawiera siły przyłożone w węzłach, a
    wektor z – siły zastępcze elementów. { $spans ->
        [yes] Ich suma f to prawa strona układu równań.
       *[no] Tu żaden element nie jest obciążony, więc wektor z jest zerowy i f = w.
    }
aggregation-singular = Przesuń każdy węzeł o jednostkę wzdłuż { $axis }. Nic się nie odkształca, więc nie trzeba siły: wyróżnione
    wyrazy sumują się do zera.{ $line ->
        [yes] {""}
       *[no] {" "}Tak samo jest z każdym ruchem sztywnym, np. obrotem.
    } K daje więc te same siły dla d i dla d z dodanym takim ruchem, czyli z sił nie wyznaczymy d. Taką macierz nazywamy
    osobliwą; pomogą dopiero podpory.
aggregation-sprung = Sprężyny podporowe są już w K. Ewentualne sztywne podpory trzeba dopiero wprowadzić.
boundary-turn = Podpora w węźle { $node } jest obrócona o { $angle }, więc blokuje kombinację ux i uy. Mierzymy
    zatem stopnie swobody { $dofs } wzdłuż jej osi: d = R dˢ. Zmieniają się tylko ich wiersze i kolumny, a podpora
    staje się zwykłą podporą.
boundary-knowns = Każdy wiersz ma jedną niewiadomą. { $count ->
        [0] Żadna podpora niczego tu nie blokuje.
        [one] Na podporze, w wierszu { $dofs }, znamy d, a nie znamy reakcji r.
       *[other] Na podporach, w wierszach { $dofs }, znamy d, a nie znamy reakcji r.
    } { $unknown ->
        [0] Innych wierszy nie ma.
        [one] W pozostałym wierszu r = 0, a niewiadomą jest d.
       *[other] W pozostałych { $unknown } wierszach r = 0, a niewiadomą jest d.
    }
boundary-idle = { $count ->
        [one] Obrotu
       *[other] Obrotów
    } { $dofs } nie krępuje żaden pręt, bo wszystkie mają tam przeguby. Nie działa tam też moment, więc przyjmujemy zero.
boundary-nothing = Żadne przemieszczenie nie jest zadane, więc nie ma czego zmieniać.
before-eliminate = Wykreślamy { $count ->
        [one] wiersz i kolumnę { $dofs }, bo to przemieszczenie znamy. Wiersz wróci później, by dać reakcję.
       *[other] wiersze i kolumny { $dofs }, bo te przemieszczenia znamy. Wiersze wrócą później, by dać reakcje.
    }
before-identity = Aby zachować rozmiar układu, zerujemy { $count ->
        [one] wiersz i kolumnę
       *[other] wiersze i kolumny
    } { $dofs }, wstawiając 1 na przekątnej i 0 po prawej stronie.
before-penalty = Niczego nie wykreślamy. Wyrazy na przekątnej w { $count ->
        [one] wierszu
       *[other] wierszach
    } { $dofs } mnożymy przez β = 10⁸, jakby trzymała je bardzo sztywna sprężyna, a po prawej wpisujemy ten iloczyn
    razy zadaną wartość.
boundary-hollow = W { $count ->
        [one] wierszu
       *[other] wierszach
    } { $dofs } wyraz na przekątnej jest (prawie) zerowy, więc bierzemy największy z przekątnej.
boundary-zero-column = Kolumna, która mnoży znane zero, nic nie wnosi do równań, więc może zniknąć.
boundary-lit-column = Podświetlona kolumna mnoży niezerowe przemieszczenie, więc nie może po prostu zniknąć.
settlement-eliminate = Kolumna { $dof } macierzy K mnoży znane przemieszczenie { $value }. Wyraz znany przenosimy na
    prawą stronę ze zmianą znaku: f* = f − K d₀, gdzie d₀ zawiera zadane wartości. Tak osiadanie staje się
    obciążeniem.
settlement-identity = Wektor d₀ zawiera zadane wartości, tutaj { $value }. K d₀ to siły, które wymusiłyby je przy
    zablokowanej reszcie, więc je odejmujemy: f* = f − K d₀. Osiadanie stało się obciążeniem, a szukamy tego, co
    dochodzi do d₀.
settlement-penalty = Tutaj osiadanie { $value } staje się ogromną siłą w wierszu { $dof }: dokładnie taką, która o
    tyle rozciąga sztywną sprężynę. Pozostałe wiersze się nie zmieniają, a osiadanie wchodzi do nich przez kolumnę
    { $dof }.
after-eliminate = { $unknown ->
        [0] Wszystkie przemieszczenia są zadane, więc nie ma czego rozwiązywać. Przechodzimy od razu do sił.
        [one] Z { $size } równań zostaje jedno, z jedną niewiadomą.
       *[other] Liczba równań i niewiadomych spada z { $size } do { $unknown }. Jeśli podpory trzymają konstrukcję,
            ta mniejsza K nie jest już osobliwa. Gwiazdka, jak w f*, oznacza układ, który rozwiązujemy.
    }
after-identity = Każdy znany wiersz ma teraz postać 1·d = 0, a pozostałe są takie jak po wykreśleniu. Układ nadal ma
    wymiar { $size } × { $size }, więc program nie musi niczego przenumerowywać.
after-penalty = W każdym zmienionym wierszu jeden wyraz dominuje nad resztą, więc wiersz mówi właściwie tyle, że d
    równa się zadanej wartości. Układ nadal ma wymiar { $size } × { $size }; ceną jest drobny błąd.
boundary-plain-ones = Wspólny mnożnik nie dotyczy jedynek.
solution-singular = K jest więc nadal osobliwa i nie ma rozwiązania, z którym można by pójść dalej.
solution-system = { $unknown ->
        [one] Zostało jedno równanie i wystarczy jedno dzielenie.
       *[other] Każde z tych { $unknown } równań to równowaga węzła w jednym kierunku. Eliminacja Gaussa będzie
            usuwać niewiadome po kolei, aż w ostatnim równaniu zostanie jedna.
    }
solution-large = Przy { $unknown } niewiadomych to już praca dla maszyny. Stosuje ona eliminację Gaussa w wersji
    Choleskiego, która zapisuje K jako LLᵀ i pomija zera.
solution-eliminate = Wiersz { $pivot }, zwany głównym, służy do usunięcia { $unknown } z niższych wierszy. Mnożymy go przez
    { $factor } i { $adds ->
        [yes] dodajemy do
       *[no] odejmujemy od
    } wiersza { $row }, co usuwa stamtąd { $unknown }{ $more ->
        [0] .
        [one] ; tak samo postępujemy z jeszcze jednym wierszem.
       *[other] ; tak samo postępujemy z kolejnymi { $more } wierszami.
    } { $loaded ->
        [yes] Prawa strona zmienia się razem z wierszem.
       *[no] Prawa strona się nie zmienia, bo w wierszu głównym jest zerem.
    } Indeks przy K* liczy te kroki.
solution-eliminate-nothing = W żadnym z niższych wierszy nie ma { $unknown }, więc ten krok nic nie kosztuje. Dzięki
    takim zerom wąskie pasmo rozwiązuje się szybko.
solution-back = Ostatni wiersz daje od razu { $last }.{ $count ->
        [one] {""}
       *[other] {" "}Idąc w górę, w każdym wierszu spotykamy jedną nową niewiadomą.
    }
solution-displacements = { $unknown ->
        [0] Zadane wartości tworzą cały wektor d.
       *[other] Obliczone wartości razem z zadanymi, każda na swoim miejscu, tworzą cały wektor d.
    }
solution-add-back = Innymi słowy, dodaliśmy z powrotem d₀.
solution-turn-back = Na podporze ukośnej wracamy do osi x i y.
solution-penalty = Nawet bardzo sztywna sprężyna trochę ustępuje, więc zablokowane przemieszczenia odbiegają od
    zadanych: w wierszu { $dof } o { $gap }. Większe β jeszcze by ten błąd zmniejszyło. Tam, gdzie dokładna wartość jest zerem, na innych stronach pokazujemy zero.
solution-deformed = Przemieszczenia narysowano w skali { $scale }:1, a kształt początkowy jest kropkowany. Zawsze
    sprawdź, czy konstrukcja przemieszcza się tak, jak się spodziewasz.
solution-deflection = Największe ugięcie to { $value }, w elemencie { $element }, w odległości { $x } od jego
    początku.
solution-straight = Pręty pozostają proste i zmieniają tylko długość.
reactions-formula = Teraz wracają niezmienione wiersze podpór. K d to cała siła potrzebna w danym kierunku;
    obciążenie daje z niej f, a resztę daje podpora.
reactions-loaded = Nie zapomnij o f: tutaj { $load } przypada na podparty stopień swobody.
reactions-springs = Sprężyna działa siłą −k·d.
reactions-drawn = Podpory zastąpiliśmy ich reakcjami. Każda strzałka pokazuje rzeczywisty zwrot siły.
reactions-negative = Dlatego ujemna reakcja { $value } ma zwrot przeciwny do osi { $axis }.
reactions-equilibrium = Obciążenia i reakcje muszą się równoważyć. Momenty liczymy względem początku
    układu{ $plane ->
        [yes] , przeciwnie do ruchu wskazówek zegara: x·fy − y·fx
       *[no] {""}
    }. { $balanced ->
        [yes] Wszystkie sumy są zerowe. Tak wykryjesz wiele pomyłek w rachunkach ręcznych.
       *[no] To, co zostaje, jest błędem zaokrągleń rozwiązania.
    }
forces-gather = Element { $element } pobiera swoje przemieszczenia ze stopni swobody { $dofs }{ $turned ->
        [yes] , a T przelicza je na osie lokalne
       *[no] {""}
    }.
forces-unloaded = { $k } zamienia je na F, czyli siły, którymi węzły działają na jego końce.
forces-loaded = { $k } daje siły od samego tego ruchu. Obciążenie działa naprawdę na element, a { $z } tylko
    zastępowało je w węzłach, więc odejmujemy { $z } i mamy siły przywęzłowe F.
forces-hinge = W przegubie obraca się o własny kąt: { $rotations }.
forces-signs-bar = Siły przywęzłowe są dodatnie zgodnie z osią { $x }, a siła podłużna N – przy rozciąganiu, dlatego na
    pierwszym końcu zmieniamy znak.
forces-state = { $state ->
        [tension] Element { $element } jest rozciągany siłą { $size }.
        [compression] Element { $element } jest ściskany siłą { $size }.
        [idle] Element { $element } nie przenosi żadnej siły.
       *[varying] Obciążenie osiowe na elemencie { $element } sprawia, że N się zmienia, a wraz z nią odkształcenie.
    }
forces-signs = Siły przywęzłowe są zgodne z osiami lokalnymi, a wykresy mają własne znaki:{ $axial ->
        [yes] {" "}N jest dodatnia przy rozciąganiu,
       *[no] {""}
    } M jest dodatni, gdy rozciąga stronę −y′, a siła poprzeczna T = { $reversed ->
        [yes] −dM/dx
       *[no] dM/dx
    } (nie myl jej z macierzą T). Każda z tych
    sił zmienia więc znak na jednym z końców.
diagram-axial = Plus to rozciąganie, a minus ściskanie. N jest stała w elemencie, chyba że na jego długości działa
    obciążenie osiowe.
diagram-shear = Siła poprzeczna zmienia się stopniowo pod obciążeniem ciągłym, a ma skok tam, gdzie w poprzek pręta
    działa siła skupiona.
diagram-moment = Momenty rysujemy po stronie włókien { $compressed ->
        [yes] ściskanych
       *[no] rozciąganych
    }. Poprzeczne obciążenie ciągłe zakrzywia wykres, a siła skupiona go załamuje.
forces-peak = Największa co do modułu wartość to { $value }, w elemencie { $element }.
forces-joint = Ostatnie sprawdzenie: wycinamy węzeł { $node }. G to siła przywęzłowa elementu { $line ->
        [yes] liczona wzdłuż osi x
       *[no] w osiach globalnych
    },
    więc element działa na węzeł siłą −G{ $bars ->
        [yes] ; strzałka pręta kratowego to wypadkowa składowych
       *[no] {""}
    }. Sumy są zerowe, jak wymaga
    równanie K d = f + r.
forces-summary = To cała metoda: macierze elementów, złożone w K, podparte, rozwiązane względem d i sprowadzone z
    powrotem do elementów. Tutaj { $unknown ->
        [0] nie było niewiadomych
        [one] była jedna niewiadoma
        [few] były { $unknown } niewiadome
       *[other] było { $unknown } niewiadomych
    }; przy milionie kroki są te same.
pane-blocks = K w blokach
aggregation-blocks = Ta sama K z większej odległości: każde pole to blok sprzęgający dwa węzły, z nazwami elementów,
    które do niego trafiają. Blok jest sumą, gdy kilka elementów ma oba węzły, a pusty, gdy nie ma ich żaden.
element-local-rigid = Znak ° w k′° oznacza, że przegub uwzględnimy dopiero w następnym kroku.
diagram-torque = Moment skręcający skręca pręt wokół jego osi. Jest dodatni, gdy jego wektor, według reguły prawej
    dłoni, wychodzi z przekroju, tak jak siła rozciągająca. W pręcie jest stały, chyba że działa na niego rozłożony
    moment skręcający.
forces-inner-peak = Największy co do wartości bezwzględnej jest moment { $value }, w elemencie { $element }, { $x } od
    jego początku, gdzie siła poprzeczna się zeruje.
solution-farthest = Ze wszystkich węzłów najdalej przesuwa się węzeł { $node }: o { $distance }. Jest to { $count ->
        [one] wartość bezwzględna
       *[other] wypadkowa
    } { $parts }.
element-loads-slanted = Element zgina tylko poprzeczna składowa obciążenia i tylko ona daje momenty na końcach. Składowa osiowa dzieli się po połowie.
forces-signs-space = Siły przywęzłowe są zgodne z osiami lokalnymi, a wykresy mają własne znaki. N i moment skręcający
    Mt są dodatnie, gdy ich wektory wychodzą z przekroju; Mz, gdy rozciąga stronę −y′, a My stronę −z′. Każda siła
    poprzeczna to pochodna swojego momentu.
same-identity = Program rozwiązuje cały ten układ. Każdy wyzerowany wiersz jest już jednak rozwiązany, a jego kolumna
    nie wchodzi do innych równań. Reszta to te same równania co po wykreśleniu, więc ręcznie liczymy tylko je.
same-penalty = Program rozwiązuje cały ten układ. Usztywniony wiersz podzielony przez wyraz z przekątnej mówi, że d
    równa się zadanej wartości Δ z dokładnością do znikomego δ. Po wstawieniu Δ pozostałe wiersze stają się tymi
    samymi równaniami co po wykreśleniu, więc ręcznie liczymy tylko je.
pane-legend = Podpory
legend-nodes = { $many ->
        [yes] { $count } węzłach
       *[no] { $count ->
            [one] węźle
           *[other] węzłach
        } { $nodes }
    }
legend-pin = Podpora nieprzesuwna w { $nodes } blokuje { $held }.
legend-roller = Podpora przesuwna w { $nodes } blokuje tylko { $held }.
legend-clamp = Utwierdzenie w { $nodes } blokuje { $held }.
legend-slider = Utwierdzenie przesuwne w { $nodes } blokuje tylko { $held }.
legend-spring = Sprężyna w { $nodes } stawia opór przy { $held }.
pane-more-working = Dalsze obliczenia
pane-recalled = Krok wcześniej: { $title }
pane-terms = Pojęcia
pane-where = Gdzie jesteśmy
title-two-orders = Dwie drogi do tego samego kształtu
pane-in-turn = Najpierw { $first } rośnie od 0 do 1, potem { $second }
head-moved = ruch
head-holding-force = działająca tam siła rośnie
head-work = jej praca
aggregation-two-orders = Dlaczego { $lower } = { $upper }? Przesuńmy po kolei dwa stopnie swobody, trzymając resztę.
    Pracuje tylko siła na tym, który się porusza: jej średnia razy 1. Druga siła nie zaczyna od 0, bo już trzymała swój
    stopień swobody. Obie drogi dają ten sam kształt, a więc tę samą energię i tę samą sumę prac. Połówki się skracają i
    zostaje { $lower } = { $upper }.
aggregation-band = Szerokość półpasma K wynosi { $band }.
aggregation-proof-folded = Dowód pokaże klawisz o.
shaft_aggregation-two-orders = Dlaczego { $lower } = { $upper }? Obróćmy po kolei dwa stopnie swobody, trzymając resztę. Pracuje
    tylko moment na tym, który się obraca: jego średnia razy 1. Drugi moment nie zaczyna od 0, bo już trzymał swój
    stopień swobody. Obie drogi dają to samo skręcenie, a więc tę samą energię i sumę prac. Połówki się skracają
    i zostaje { $lower } = { $upper }.
shaft_head-holding-force = działający tam moment rośnie
shaft_head-work = jego praca
why-mesh = Ta liczba dotyczy siatki { $count } × { $kind }, która ma { $nodes } { $nodes ->
        [few] węzły
       *[other] węzłów
    }.
