# The studies beam-stiffness, virtual-work and ritz.

unsuited-loaded-beam = To studium wymaga płaskiego elementu `Beam` lub `Frame` bez przegubów. Musi on mieć równomierne
    obciążenie poprzeczne na całej długości i żadnych obciążeń innego rodzaju.
unsuited-loaded-bar = To studium wymaga elementu `Bar` z równomiernym obciążeniem osiowym na całej długości i bez
    obciążeń innego rodzaju.
unsuited-two-unknowns = To studium wymaga co najmniej dwóch niewiadomych przemieszczeń, wzdłuż których może działać siła.
    Dodaj węzeł lub usuń podporę.
unsuited-ritz = To studium wymaga elementu `Beam` lub `Frame`, którego przekrój podaje zarówno EI, jak i EA. Musi on mieć
    równomierne obciążenie poprzeczne na całej długości i żadnych obciążeń innego rodzaju.
energy-load = Obciążenie na jednostkę długości
    .idea = Wynika z obciążeń tego elementu podanych w lekcji.
energy-rigidity = Sztywność przekroju
    .idea = Wynika z przekroju tego elementu podanego w lekcji.

## The beam element

bending-cubic = Weźmy belkę obciążoną tylko na końcach. Siła poprzeczna T jest stała, więc moment M i krzywizna M/EI są
    liniowe, a ugięcie v jest wielomianem trzeciego stopnia. Jego cztery stałe wyznaczamy z czterech wartości: ugięcia i
    obrotu φ każdego końca. To one są dla belki wektorem d′. Porusz drugim końcem i patrz na ugięcie.
    .title = Dlaczego trzeci stopień
bending-pane-theory = Belka bez obciążenia przęsła
bending-pane-ends = Cztery przemieszczenia końców
bending-dial = d′{ $number } = 1: { $motion ->
        [lift] podnosimy
       *[turn] obracamy
    } koniec { $end }
bending-shape = Jednemu przemieszczeniu nadajemy wartość 1, a pozostałym 0. Mamy cztery równania: dwa pierwsze dają a₀ i
    a₁, a z dwóch ostatnich wyznaczamy a₂ i a₃. Otrzymany wielomian to funkcja kształtu N (nie siła podłużna). Każdy
    inny ruch końców jest kombinacją tych czterech: v = N₁d′₁ + N₂d′₂ + N₃d′₃ + N₄d′₄.
    .title = Po jednym przemieszczeniu
bending-pane-conditions = Cztery warunki
bending-pane-solution = Ich rozwiązanie
bending-longer = Podnosisz jeden koniec o 1, a żaden z końców nie może się obrócić. Jaka część tej siły wystarczy w belce
    dwa razy dłuższej?
    .choices = połowa / jedna czwarta / jedna ósma
    .why = Krzywizna, a z nią M, maleje jak 1/L². Siła to dM/dx, więc maleje jak 1/L³.
bending-column = Druga pochodna ugięcia razy EI daje M, a kolejna pochodna daje T. Ich wartości na końcach to siły i
    momenty F, które utrzymują ten kształt, na jednostkę d′: jedna kolumna k′. F liczymy w górę i przeciwnie do zegara.
    Dodatni M działa na lewy koniec zgodnie z zegarem, a dodatnia T działa na prawy koniec w dół, stąd minusy przy F₂ i
    F₃.
    .title = Siły, które to utrzymują
bending-pane-forces = Od kształtu do M i T
bending-pane-column = Kolumna { $column } macierzy k′
bending-matrix = Cztery zestawy sił ustawione obok siebie to macierz sztywności belki. Gdy zmieniają się wszystkie
    przemieszczenia naraz, każdą kolumnę mnożymy przez jej d′ i kolumny dodajemy. Iloczyn k′ d′ daje więc siły
    przywęzłowe belki o nieobciążonym przęśle.
    .title = Cztery kolumny tworzą k′
bending-clamped = Teraz obciążamy przęsło. q liczymy w górę, więc ciężar jest ujemny. Utwierdzamy oba końce. Reakcje R
    numerujemy jak d′ i rysujemy jako dodatnie. Z symetrii siły są równe, a momenty przeciwne. Przekrój w x daje M.
    Momentu R₂ statyka nie da, ale końce się nie obracają, więc całka z krzywizny M/EI po długości belki musi być zerem.
    .title = Skąd się bierze qL²/12
bending-pane-clamped = Oba końce utwierdzone
bending-pane-statics = Statyka
bending-pane-no-turning = Końce się nie obracają
bending-released = Utwierdzenia dodaliśmy tylko w myśli, więc znosimy ich reakcje: przykładamy je do węzłów z przeciwnym
    zwrotem. To zastępcze siły węzłowe z′. Rzeczywista belka to utwierdzona plus belka pod z′. W pierwszej węzły stoją,
    więc same z′ przemieszczają je dokładnie tak jak q. Dlatego to one są składnikiem z we wzorze f = w + z.
    .title = Zastępcze siły węzłowe
bending-pane-on-nodes = Co przykładamy do węzłów
bending-pane-reversed = Odwrócone reakcje
bending-work = Jest krótsza droga. Jak przy symetrii K, siły jednego stanu wykonują na kształcie drugiego tę samą pracę
    co na odwrót. Siły utrzymujące { $shape } nie pracują na belce utwierdzonej, bo jej końce stoją. Zatem obciążenie i
    reakcje razem nie pracują na { $shape }. Daje to z′ jako całkę dla dowolnego obciążenia; dla równomiernego to q razy
    pole.
    .title = Te same siły z pracy
bending-pane-area = Pole pod { $function }
bending-pane-work = Równość prac
bending-at-rest = Niech oba końce będą naprawdę utwierdzone. Wtedy d′ = 0, więc i k′ d′ = 0. Jakie siły działają na końce
    obciążonej belki?
    .choices = żadne / z′ / −z′
    .why = Utwierdzenia nadal przenoszą obciążenie reakcjami R = −z′. Iloczyn k′ d′ uwzględnia tylko ruch końców, więc te
        siły pomija.
bending-subtract = Rzeczywista belka jest sumą dwóch. W pierwszej końce się przemieszczają, a przęsło jest puste: jej
    siły to k′ d′. W drugiej końce są utwierdzone, a przęsło obciążone: jej siły to R = −z′. Układ K d = f daje tylko
    pierwszą. Odejmując z′, dodajemy drugą, czyli przywracamy obciążenie na przęsło.
    .title = Dlaczego odejmujemy z′
bending-state = { $state ->
        [moved] ruch końców, bez obciążenia
        [clamped] obciążenie, końce utwierdzone
       *[both] oba stany razem: rzeczywista belka
    }
bending-reaction = Reakcja utwierdzenia
    .idea = To ona unieruchamia koniec obciążonej belki. Siła zastępcza jest tą samą siłą o przeciwnym zwrocie.

## Virtual work

virtual-equation = Z pręta obciążonego wzdłuż osi wytnijmy krótki odcinek. Siła podłużna N musi się na nim zmienić akurat
    o tyle, by zrównoważyć obciążenie q. Razem z prawem Hooke'a daje to równanie różniczkowe na przemieszczenie u.
    Nazywamy je postacią silną, bo musi być spełnione w każdym punkcie.
    .title = Równanie różniczkowe
virtual-pane-slice = Wycinek pręta
virtual-pane-equilibrium = Równowaga
virtual-pane-hooke = Z prawem Hooke'a
virtual-weak = Wyobraźmy sobie dowolne małe dodatkowe przemieszczenie δu, zwane wirtualnym. Ostatni wiersz mówi, że siła podłużna
    wykonuje na odkształceniu δε taką pracę, jak siły przywęzłowe F i obciążenie na samym δu. To postać słaba. Wymaga
    tylko pierwszej pochodnej u, więc można do niej wstawić nawet linię łamaną.
    .title = Postać słaba
virtual-pane-weak = Postać słaba
virtual-step-multiply = Mnożymy dN/dx + q = 0 przez δu i całkujemy od 0 do L:
virtual-step-parts = Pierwszy składnik całkujemy przez części:
virtual-step-collect = Pracę wewnętrzną piszemy po lewej stronie, a zewnętrzną po prawej:
virtual-predict = Pręt { $element } jest w równowadze. To faliste δu w niczym nie przypomina jego rzeczywistego ruchu. Jaka
    jest praca wewnętrzna wobec zewnętrznej?
    .choices = mniejsza / taka sama / większa
    .why = Założyliśmy tylko równowagę, a o kształcie δu nie zakładaliśmy nic.
virtual-pane-imagined = Przemieszczenie wirtualne δu
virtual-balance = Wypróbuj inne kształty i wielkości. Obie prace liczymy osobno, z rzeczywistych sił w pręcie, i zawsze są
    równe. Stałe δu niczego nie odkształca, więc δW = 0 oznacza wtedy, że suma sił jest zerem. Zachodzi też twierdzenie odwrotne:
    jeśli prace są równe dla każdego δu, to pręt jest w równowadze.
    .title = Dowolne δu
virtual-moved = Przemieszczenie wirtualne końca
    .idea = Odczytujemy je z wybranego δu.
virtual-end-work = Praca wirtualna siły przywęzłowej
    .idea = Siła działa już w całości, gdy koniec się przesuwa, więc praca to siła razy przemieszczenie.
virtual-area = Pole pod δu
    .idea = Wybrane δu całkujemy od 0 do L.
virtual-load-work = Praca wirtualna obciążenia
    .idea = Każda cząstka q·dx przesuwa się o δu. Obciążenie jest równomierne, więc q wyłączamy przed całkę.
virtual-strain = Całka z odkształcenia wirtualnego
    .idea = Odkształcenie wirtualne δε to pochodna wybranego δu. Całkujemy od 0 do L.
virtual-internal = Praca wewnętrzna
    .idea = Każdy wycinek wydłuża się o δε·dx, a działa w nim siła podłużna N(0) − q·x.
virtual-external = Praca zewnętrzna
    .idea = To praca wszystkiego, co działa na pręt z zewnątrz: obu sił przywęzłowych i obciążenia.
virtual-row = W elemencie zakładamy, że u zmienia się liniowo między wartościami d′ na końcach. N₁ i N₂ to funkcje
    kształtu, B₁ i B₂ to ich pochodne, a siła podłużna wynosi EA·ε. Dwie wartości wymagają dwóch równań, więc równości
    prac żądamy tylko dwa razy: dla δu = N₁ i dla δu = N₂.
    .title = Jedno δu, jedno równanie
virtual-pane-assumed = Założone przemieszczenie
virtual-element = Zapiszmy oba równania razem; N i B oznaczają teraz wiersze funkcji kształtu i ich pochodnych. Praca
    wewnętrzna daje macierz sztywności, a praca obciążenia daje zastępcze siły węzłowe. Inne elementy powstają tak
    samo, z własnych funkcji kształtu i własnej sztywności.
    .title = Macierze elementu
virtual-pane-rows = Oba równania
betti-predict = Siła jednostkowa na stopniu swobody { $first } przesuwa stopień { $second } o { $moved }. Przenieśmy ją na
    stopień { $second }. O ile przesunie się stopień { $first }?
    .choices = o mniej / o tyle samo / o więcej
    .why = Tak jest dla każdej pary stopni swobody konstrukcji liniowo sprężystej.
betti-pane-moved = Przemieszczenia od siły jednostkowej
betti-pane-works = Kolejność nie ma znaczenia
betti-symmetry = Weźmy dwa stany obciążenia i przemieszczenia każdego z nich przyjmijmy za δu dla drugiego. Obie prace, W₁₂
    i W₂₁, to ta sama całka z obu odkształceń: to twierdzenie Bettiego. Wyraz k′ jest taką właśnie pracą dla dwóch
    przemieszczeń jednostkowych. Każda k′ jest więc symetryczna, a z nimi ich suma K.
    .title = Dlaczego K jest symetryczna
betti-dial = stopnie swobody { $first } i { $second }

## Energy and the Ritz method

ritz-bowl = Ciągniemy sprężynę siłą P i próbujemy różnych wydłużeń u. Energia potencjalna Π to energia sprężysta U minus
    praca W stałej siły. Jej wykres przypomina misę, a jego nachylenie to siła niezrównoważona. Znajdź dno: tam
    ku = P, więc minimum energii oznacza równowagę.
    .title = Energia jak misa
ritz-pane-spring = Pręt jako sprężyna
ritz-pane-energies = Dla wybranej wartości
ritz-parabola = Połóżmy sam element { $element } na dwóch podporach, pod obciążeniem q; q i v liczymy tu w dół. Niewiadomą jest teraz cała krzywa.
    Pomysł Ritza: zgadnąć jej kształt i szukać tylko wielkości. Naszą funkcją próbną jest parabola o strzałce a. Wtedy
    Π znów zależy od jednej liczby, a dno misy wskazuje najlepsze a.
    .title = Zgadujemy kształt
ritz-pane-trial = Funkcja próbna
ritz-predict-sag = Najlepsza parabola daje w środku przęsła ugięcie { $guess }. Jakie jest ugięcie rzeczywistej belki?
    .choices = mniejsze / takie samo / większe
    .why = Wynosi { $exact }. Parabola ma wszędzie tę samą krzywiznę, więc zużywa energię na zginanie przy podporach, gdzie
        rzeczywista belka jest prawie prosta.
ritz-pane-span = Belka swobodnie podparta
ritz-trial = { $name ->
        [parabola] parabola
        [sine] sinusoida
       *[exact] ścisłe
    }
ritz-trials = Można próbować każdego kształtu bez załamań, zgodnego z podporami: im niższe Π, tym lepiej. Żaden nie zejdzie poniżej Π
    rozwiązania ścisłego. Półfala sinusoidy jest bardzo blisko, a w środku ugina się nawet odrobinę za mocno. Metoda
    dba bowiem o energię, a nie o wynik w pojedynczym punkcie.
    .title = Lepszy kształt
ritz-pane-bottom = Na dnie misy
ritz-elements = Teraz zawieśmy ten sam pręt za jeden koniec, z q wzdłuż osi. Załóżmy, że u jest łamaną z n odcinków.
    Niewiadome to przemieszczenia d jej wierzchołków, a dno misy leży tam, gdzie K d = f. Metoda elementów skończonych
    jest więc metodą Ritza, w której funkcje próbne składamy z elementów.
    .title = Elementy jako funkcje próbne
ritz-pane-bar = Wiszący pręt
ritz-row-exact = Π₀, ścisłe
ritz-dial = liczba elementów n = { $n }
ritz-predict-gap = Trzy elementy dają energię z niewielkim błędem. Jaka część tego błędu zostanie przy sześciu?
    .choices = połowa / jedna czwarta / żadna
    .why = Dwa razy krótsze elementy dają dwa razy mniejszy błąd odkształcenia. Brakująca energia zależy od kwadratu tego błędu, więc maleje czterokrotnie.
ritz-stiff = Dopuszczając tylko niektóre kształty, nakładamy więzy, a te mogą jedynie usztywnić konstrukcję. Dlatego Π leży
    powyżej ścisłego Π₀, a praca W jest za mała: przemieszczenia pod obciążeniem są średnio za małe. Węzły tego pręta mają
    ścisłe u, ale odcinki między nimi już nie. Więcej elementów to luźniejsze więzy.
    .title = Dlaczego model jest za sztywny
ritz-energy = Energia potencjalna
    .idea = To energia zgromadzona w konstrukcji minus to, co obciążenie straciło, przemieszczając się.
ritz-tried = Przemieszczenie próbne
    .idea = Ustawiasz je strzałkami. Nie musi być tym, przy którym siły się równoważą.
ritz-k = Sztywność sprężyny
    .idea = Sprężyną jest pręt: siła EA/L wydłuża go o 1.
ritz-force = Siła działająca na sprężynę
    .idea = Całe obciążenie pręta skupiamy w jedną siłę.
ritz-stored = Energia sprężysta
    .idea = Siły wewnętrzne rosną od zera w miarę odkształcania pręta, stąd mnożnik jedna druga.
ritz-work = Praca pełnego obciążenia
    .idea = Obciążenie ma przez całą drogę pełną wartość, więc nie ma mnożnika jedna druga.
ritz-slope = Nachylenie misy
    .idea = To siła w sprężynie minus obciążenie, więc w równowadze wynosi zero.
ritz-best = Najlepsze ugięcie w środku przęsła
    .idea = Spośród krzywych tego kształtu ta ma najmniejsze Π. Wynika to z warunku dΠ/da = 0.
ritz-mesh-energy = Energia potencjalna elementów
    .idea = Gdy K d = f, energia sprężysta jest połową pracy dᵀf, więc Π to druga połowa ze znakiem minus.
ritz-exact-energy = Ścisła energia potencjalna
    .idea = Siła podłużna wynosi N = q(L − x). Energia sprężysta to całka z N²/(2EA), a w równowadze Π = −U.
ritz-gap = Względny błąd energii
    .idea = Nigdy nie jest ujemny, bo żadna funkcja próbna nie ma Π niższego niż rozwiązanie ścisłe.
bending-pane-all-four = Wszystkie cztery naraz
bending-pane-free = Jedyny wolny stopień swobody
bending-pane-carried = Obciążenie jest przeniesione
bending-solved = Weźmy teraz belkę na jej prawdziwych podporach. Obrót węzła też jest stopniem swobody. z′ trafia do
    obciążeń f, a K d = f daje te przemieszczenia końców, których nie trzyma podpora. Można by sądzić, że k′ d′ to siły
    przywęzłowe. Ale dwie wyróżnione siły sumują się do zera, choć powinny przenieść całe obciążenie qL. Czegoś brakuje.
    .title = Obciążenie znika
