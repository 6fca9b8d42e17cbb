# Komunikaty z innych katalogów w brzmieniu dla lekcji o wale.
shaft_aggregation-cut = { $first ->
        [yes] Wytnijmy węzeł { $node }. Działa on momentem { $letter } na koniec każdego elementu, a suma tych momentów
            musi się równać obciążeniu węzła, czyli w. Każdy to jeden wiersz macierzy elementu razy kąty{ $loaded ->
            [yes] , minus obciążenie zastępcze elementu
           *[no] {""}
        }.
       *[no] Z węzłem { $node } postępujemy tak samo.
    }{ $held ->
        [yes] {" "}Działa na niego także podpora, reakcją r, której jeszcze nie znamy.
       *[no] {""}
    }{ $sprung ->
        [yes] {" "}Swoją część przejmuje też sprężyna podporowa.
       *[no] {""}
    }
shaft_aggregation-empty = K ma po jednym wierszu i kolumnie na każdy stopień swobody, { $size } × { $size }. K[i,j] to
    moment w stopniu swobody i, gdy stopień j obraca się o jednostkę, a pozostałe stoją. Na początku jest pusta: kropka
    to komórka, której nie dotknął żaden element.
shaft_aggregation-loads = Obciążenia agregujemy według tych samych adresów. Wektor w zawiera momenty przyłożone w
    węzłach, a z te, które zastępują momenty rozłożone wzdłuż elementów. { $spans ->
        [yes] Ich suma f to prawa strona układu.
       *[no] Żaden element nie jest tu obciążony, więc z jest zerem, a f to po prostu w.
    }
shaft_aggregation-rows = Wstawmy te momenty i zbierzmy współczynniki przy każdym kącie. { $all ->
        [yes] Zapisane w tabeli tworzą macierz K, a obciążenia to f: te równania to K d = f, z reakcją dodaną na
            podporze.
       *[no] Tworzą one wiersz { $row } macierzy K, a obciążenia składają się na f. Każdy stopień swobody ma takie
            równanie i razem dają one K d = f.
    } Wyrazy się dodają, bo w węźle dodają się momenty elementów.
shaft_aggregation-singular = Obróćmy każdy węzeł o jednostkę wokół osi x. Nic się nie skręca, więc nie potrzeba momentu:
    wyróżnione wyrazy sumują się do zera. Taki obrót można dodać do każdego rozwiązania, więc nie jest ono jednoznaczne.
    Taka K jest osobliwa, a zaradzą temu podpory.
shaft_aggregation-symmetric = Wyróżnione wyrazy są równe: obrót stopnia swobody { $i } wymaga w stopniu { $j } takiego momentu,
    jakiego obrót { $j } wymaga w { $i }. Tak jest dla każdej pary, bo energia zgromadzona w wale zależy tylko od
    końcowego skręcenia, a nie od kolejności obrotów.
shaft_mesh-dofs-line = Węzeł wału może się tylko obracać wokół osi x. Kąty obrotu to stopnie swobody. Numerujemy je w
    kolejności węzłów, a jest ich { $count }. Ich wartości d to nasze niewiadome i każda dostanie jedno równanie.
shaft_element-loads = Układ zna tylko momenty w węzłach, więc moment rozłożony wzdłuż elementu zastępujemy momentami
    węzłowymi z, które wykonują tę samą pracę. N to funkcje kształtu: pokazują, jak element się skręca, gdy obraca się
    jeden węzeł.
shaft_forces-unloaded = { $k } zamienia je na F, czyli momenty, którymi węzły działają na jego końce.
shaft_forces-loaded = { $k } daje momenty od samego skręcenia. Obciążenie działa naprawdę na element, a { $z } tylko je
    zastępowało w węzłach, więc odejmujemy { $z }, by dostać momenty przywęzłowe F.
shaft_forces-joint = Ostatnia kontrola: wytnijmy węzeł { $node }. G to moment wokół osi x na końcu elementu, więc każdy
    element działa na węzeł momentem −G. Wszystko sumuje się do zera, jak wymaga K d = f + r.
shaft_problem-actions = Podpora narzuca kąt obrotu, zwykle zerowy.
shaft_problem-aim = Chcemy wiedzieć, jak się skręca, jakie momenty przejmują podpory i jaki moment działa wewnątrz.
shaft_reactions-drawn = Podpór już nie ma, a zastępują je reakcje. Każda strzałka to wektor momentu, narysowany z
    rzeczywistym zwrotem.
shaft_reactions-formula = Wracają teraz niezmienione wiersze podpór. K d to cały moment potrzebny w danym stopniu
    swobody; obciążenie daje z niego f, a podpora resztę.
shaft_gloss-stiffness = K[i,j] to moment w stopniu swobody i, gdy stopień j obraca się o jednostkę, a pozostałe są
    unieruchomione.
shaft_title-deformed = Kąt skręcenia
shaft_pane-column = Kolumna { $column }: momenty, które ją utrzymują
shaft_pane-holding = Potrzebny moment
shaft_pane-joint = Momenty w węźle { $node }
shaft_pane-row-sum = Moment w stopniu swobody { $row }
shaft_pane-element-forces = Każdy moment z macierzy elementu
shaft_pane-balance = Równowaga wokół osi x
shaft_what-kd = Moment potrzebny w węźle { $node }
shaft_pane-collected = Po uporządkowaniu
shaft_pane-displacements = Kąty obrotu
shaft_title-displacements = Kąty obrotu
