too-small = femtutor potrzebuje { $columns }×{ $rows } znaków, a to okno ma { $width }×{ $height }. Powiększ je albo
    naciśnij q, aby wyjść.
space-bar = Spacja
tab-problem = Zad.
tab-discretisation = Siatka
tab-elements = Elem.
tab-aggregation = Agregacja
tab-boundary = War.
tab-solution = Rozw.
tab-reactions = Reakcje
tab-forces = Siły
chapter-core = Cała metoda
chapter-first-steps = Małe przykłady
chapter-trusses = Kratownice
chapter-frames = Belki i ramy
chapter-inside = Metoda od środka
chapter-continua = Tarcze i bryły
chapter-errors = Błędy
chapter-other = Lekcje
title-help = Klawisze
help-walk = Poruszanie się po lekcji
help-look = Przyglądanie się z bliska
help-menu = W menu
help-general = Wszędzie
key-scroll = Przewijanie tej pomocy
key-move = Ruch po polach tabeli
key-leap = W górę lub w dół długiej tabeli o cały ekran
key-next = Następny krok
key-previous = Poprzedni krok
key-stage = Skok do etapu
key-stages = Poprzedni lub następny etap
key-ends = Pierwszy lub ostatni krok
key-inspect = Wejście do następnej lub poprzedniej tabeli, także tej, która się nie mieści
key-method = Następny sposób wprowadzenia podpór
key-zoom = Jeden panel na całym ekranie; Tab zmienia panel
key-format = Następny format liczb
key-choose = Wybór lekcji
key-menu-ends = Pierwsza lub ostatnia lekcja
key-open = Otwarcie lekcji
key-language = Polski lub angielski
key-leave = Wyjście z tabeli lub zamknięcie tego, co otwarte
key-menu = Powrót z lekcji do menu
key-help = Ta pomoc
key-quit = Koniec pracy
foot-scroll = przewiń
foot-move = ruch
foot-next = dalej
foot-previous = wstecz
foot-stage = etap
foot-inspect = tabele
foot-method = sposób
foot-zoom = powiększ
foot-format = cyfry
foot-choose = wybierz
foot-open = otwórz
foot-language = English
foot-leave = wróć
foot-menu = menu
foot-help = pomoc
foot-quit = koniec
format-factored = Liczby: cztery cyfry, ze wspólnym mnożnikiem tam, gdzie pomaga
format-plain = Liczby: cztery cyfry, bez wspólnego mnożnika
format-precise = Liczby: siedem cyfr
format-scientific = Liczby: cztery cyfry i potęga dziesięciu
notice-method = Sposób wprowadzenia podpór: { $method }
help-practice = Ćwiczenie
key-answer = Zatwierdzenie odpowiedzi. Podczas jej wpisywania litery i cyfry są tekstem
key-point = Wskazanie pola, wiersza lub odpowiedzi
key-mark = Zaznaczenie wiersza lub zdjęcie zaznaczenia
key-hint = Podpowiedź: idea, wzór, podstawienie, a na końcu wynik
key-go-on = Następne pytanie
key-retry = Po rundzie: powtórka pytań z błędami
key-afresh = Po rundzie: jeszcze raz, z nowymi liczbami
key-next-stage = Po rundzie: ćwiczenie następnego etapu
key-explain = Wyjaśnienie liczby pod kursorem, a potem dowolnej liczby z jej wzoru
key-retrace = Krok wstecz w łańcuchu wyjaśnień
key-practise = Ćwiczenie tego etapu
key-resume = Powrót do miejsca przerwania lekcji
key-practise-all = Ćwiczenie całej lekcji
foot-answer = odpowiedz
foot-point = wskaż
foot-mark = zaznacz
foot-hint = podpowiedź
foot-go-on = dalej
foot-retry = popraw
foot-afresh = nowe liczby
foot-next-stage = kolejny etap
foot-explain = skąd?
foot-retrace = wstecz
foot-practise = ćwicz
foot-resume = wznów
foot-practise-all = ćwicz
notice-nothing-to-ask = Na tym etapie tego modelu nie ma o co zapytać.
progress-legend = ○ znany, ◐ ćwiczony, ● opanowany
progress-score = Za pierwszym razem: { $right } z { $count }.
progress-recurring = Uważaj na: { $mistake }.
progress-resume = R wznawia od etapu { $stage }.
store-no-home = Nic nie zostanie zapisane, bo nie ma katalogu domowego. Wskaż katalog zmienną XDG_STATE_HOME.
store-unreadable = Nie da się odczytać { $path }, więc plik zostaje nietknięty i nic się w nim nie zapisze. Przenieś
    go, aby zacząć od nowa.
store-newer = { $path } pochodzi z nowszej wersji programu, więc zostaje nietknięty i nic się w nim nie zapisze.
    Zainstaluj nowszą wersję.
store-unwritable = Nie da się zapisać { $path } ({ $reason }). Reszta działa; inne miejsce zapisu wskażesz zmienną
    XDG_STATE_HOME.
help-change = Co by było, gdyby?
key-change = Zmiana danej pod kursorem
key-edit = W innych miejscach: otwarcie pliku lekcji w edytorze
key-undo = Cofnięcie zmiany
key-save = Zapis lekcji do pliku
key-accept = Zatwierdzenie wpisanego tekstu
key-overwrite = Zastąpienie istniejącego pliku
key-keep = Zachowanie istniejącego pliku
foot-change = zmień
foot-edit = edytuj
foot-undo = cofnij
foot-save = zapisz
foot-accept = zatwierdź
foot-overwrite = zastąp
foot-keep = zachowaj
prompt-value = { $meaning }. Wpisz nową wartość; możesz użyć jednostek i działań.
prompt-file = Zapisz lekcję jako:
prompt-overwrite = { $changed ->
        [yes] Inny program zmienił w tym czasie plik { $path } i te zmiany przepadną. Zastąpić go mimo to?
       *[no] Plik { $path } już istnieje. Zastąpić go?
    }
notice-how-to-change = Aby zmienić wartość, wejdź klawiszem Tab do tabeli etapu 1 i naciśnij na niej e. Aby edytować
    całą lekcję, najpierw zapisz ją klawiszem s.
notice-changed = { $change }. { $count ->
        [0] Wyniki się nie zmieniły.
       *[other] Najbardziej zmieniły się: { $moved }.
    } Wszystkie zmiany widać w etapach 6–8; u cofa.
notice-now-mechanism = { $change }. Konstrukcja jest mechanizmem; etap 6 pokazuje jej ruch, a u cofa zmianę.
notice-now-stable = { $change }. Konstrukcja jest teraz geometrycznie niezmienna.
notice-undone = Cofnięto. { $left ->
        [0] Lekcja jest taka jak po otwarciu.
        [one] Została jedna zmiana.
       *[other] Pozostałych zmian: { $left }.
    }
notice-saved = Zapisano jako { $path }
notice-reloaded = Plik się zmienił i lekcję wczytano ponownie.
fault-kept = Zapisany plik zawiera błąd. Nadal widać ostatni poprawny model.
editor-unset = Nie ustawiono zmiennej VISUAL ani EDITOR. Otwórz plik w dowolnym edytorze: każdy zapis będzie tu
    widoczny.
editor-failed = Edytor zakończył się błędem. Sprawdź zmienne VISUAL i EDITOR albo otwórz plik w dowolnym edytorze:
    każdy zapis będzie tu widoczny.
key-measure = Na mapie naprężeń: następna składowa
key-means = Na mapie naprężeń: wartości w elementach lub średnie w węzłach
key-turn = Obrót modelu przestrzennego w lewo lub w prawo albo pochylenie
key-element = Skok do elementu o podanym numerze
foot-measure = składowa
foot-means = średnie
foot-turn = obróć
foot-element = element
prompt-element = Do którego elementu przejść? Mają numery od { $first } do { $last }.
notice-no-element = Nie ma elementu `{ $element }`.
label-study = Studium
go-deeper = { $printed ->
        [yes] Więcej na ten temat w studium: femtutor { $name }
       *[no] Więcej na ten temat w studium „{ $name }”; otworzysz je klawiszem S.
    }
menu-filter = Szukaj: { $filter }   ({ $count ->
        [0] brak wyników; Esc czyści
       *[other] znaleziono { $count }
    })
help-study = W studium
key-dial = Zmiana wielkości, którą strona pozwala zmieniać
key-second-dial = Zmiana drugiej wielkości, jeśli taka jest
key-predict = Wybór odpowiedzi; spacja pokazuje ją bez wybierania
key-glossary = W pomocy: przejście do słowniczka i z powrotem
key-filter = Pisanie filtruje listę; Esc czyści filtr
foot-dial = zmień
foot-second-dial = zmień drugie
foot-predict = wybierz
foot-glossary = słowniczek/klawisze
foot-filter = szukaj
help-project = Na rzutniku
key-reveal = Odsłonięcie ukrytych liczb
foot-reveal = odsłoń
key-veil = Tryb przewidywania: nowe liczby każdego kroku są ukryte do następnego klawisza
key-play = Odtworzenie agregacji, element po elemencie
foot-play = odtwórz
key-stop = Zatrzymanie odtwarzania; działa też każdy inny klawisz
foot-stop = zatrzymaj
key-blank = Wygaszenie ekranu do następnego klawisza
key-theme = Następny motyw kolorów; w menu, gdzie t filtruje listę, użyj T
foot-theme = motyw
theme-default = Motyw: własne tło terminala
theme-dark = Motyw: ciemny
theme-light = Motyw: jasny
theme-projector = Motyw: rzutnik
theme-mono = Motyw: bez kolorów
notice-predict-on = Nowe liczby pozostaną ukryte, aż odsłoni je spacja.
notice-predict-off = Nowe liczby będą widoczne od razu.
notice-unsaved = Zmiany nie są zapisane. Zapisz je klawiszem s albo naciśnij ten sam klawisz ponownie, aby je
    porzucić.
phase-reading = Wczytywanie lekcji
phase-aggregating = Agregacja macierzy K
phase-factorising = Rozkład macierzy K
phase-solving = Wyznaczanie wektora d
phase-stability = Szukanie mechanizmu
phase-recovering = Obliczanie naprężeń
foot-cancel = przerwij
notice-cancelled = Przerwano; nic się nie zmieniło.
menu-too-large = Model jest za duży na podgląd. Węzłów: { $nodes }, elementów: { $elements }.
notice-reloaded-over = Plik się zmienił, więc wczytano lekcję ponownie, bez twoich niezapisanych zmian. Naciśnij u,
    aby do nich wrócić.
notice-pasted = Tekst można wkleić tylko tam, gdzie wpisujesz odpowiedź, wartość albo nazwę.
key-suspend = Chwilowy powrót do powłoki; `fg` przywraca program (nie w Windows)
figure-left-out = pominięto: { $count }
key-motion = Wyłącz lub włącz ruch rysunków
notice-motion = { $still ->
        [yes] Rysunki są teraz nieruchome.
       *[no] Postać odkształcona teraz narasta, a mechanizm się kołysze.
    }
chapter-opening = Na początek
key-unfold = Rozwiń zwinięte kroki
foot-unfold = rozwiń
key-study = Otwórz studium, do którego odsyła strona
foot-study = studium
key-next-lesson = Na końcu: otwórz następną lekcję
foot-next-lesson = następna lekcja
key-terms = Słowniczek, zaczynając od pojęć z tej strony
foot-terms = pojęcia
key-return = Ze studium, do którego odesłała lekcja, z powrotem do niej
foot-return = wróć do lekcji
glossary-page = Na tej stronie
chapter-torsion = Skręcanie
chapter-approximation = Gdzie metoda przybliża
chapter-heat = Ciepło
