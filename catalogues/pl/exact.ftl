argument-exact = Pokazuj ułamki, pierwiastki i symbole zamiast liczb dziesiętnych
argument-convention = Stosuj numerację, oznaczenia i znaki z tego podręcznika
key-exact = Przełącz między liczbami dziesiętnymi a wartościami dokładnymi
foot-exact = ułamki
notice-exact = { $exact ->
        [yes] Wartości są teraz dokładne. Te, które nie mają dokładnej postaci, oznacza znak ≈.
       *[no] Wartości są teraz dziesiętne.
    }
exact-too-large = Wartości dokładne liczymy dla najwyżej { $unknowns } niewiadomych i { $dofs } stopni swobody. Ten
    model jest większy, więc pokazujemy liczby dziesiętne.
exact-none = { $symbol } nie prowadzi tu do postaci dokładnej, więc to, co z niego wynika, pokazujemy dziesiętnie, ze
    znakiem ≈.
exact-too-long = Dokładne przemieszczenia byłyby zbyt długimi wzorami, więc je i dalsze wyniki pokazujemy dziesiętnie,
    ze znakiem ≈.
exact-stand-ins = Liczby dziesiętne dotyczą { $values }. Aby wybrać inne wartości, podaj te symbole w `parameters`.
exact-letters = Każda litera oznacza liczbę dodatnią i pozostaje literą aż do końca.
exact-deformed = Przemieszczenia narysowano w powiększeniu, a kształt początkowy jest kropkowany. Zawsze sprawdź: czy
    rusza się tak, jak się spodziewasz?
exact-cosines = Potrzebujemy tylko cosinusa c i sinusa s jego kąta z osią x, a współrzędne dają oba wraz ze znakami.
read-symbol-positive = symbol oznacza liczbę dodatnią, więc nadaj { $name } wartość dodatnią, a minus wpisz tam, gdzie
    go używasz
read-letters = `letters` musi podawać trzy różne litery zamiast K, d i f, np. "K D = Q". Żadna nie może przejąć roli
    innej z tych trzech
read-no-such-dof = `{ $name }` nie jest stopniem swobody tego modelu. Podaj kierunek, a po nim węzeł, np. "uy3"
convention-in-use = { $book ->
        [none] Ta lekcja ma własną konwencję
       *[other] Konwencja według podręcznika { $book }
    }: { $changes }.
convention-listed = najpierw numerujemy wskazane stopnie swobody
convention-free-first = niewiadome mają numery przed stopniami podpartymi
convention-shear = T = −dM/dx
convention-moment = M rysujemy po stronie ściskanej
convention-letters = układ równań to { $equation }
convention-dofs = Stopni swobody jest { $count }. W przyjętej konwencji pierwsze numery dostają { $listed ->
        [yes] te, które wskazuje lekcja
       *[no] niewiadome
    }. Węzeł { $node } ma { $names }, o numerach { $dofs }. Każdy numer to jeden wiersz i jedna kolumna macierzy
    sztywności K oraz jeden wyraz wektora przemieszczeń d.
idea-dof-convention = Przyjęta konwencja daje pierwsze numery niektórym stopniom swobody, a pozostałe idą węzeł po
    węźle.
idea-shear-reversed = W tej konwencji dodatnia siła poprzeczna działa na drugi koniec zgodnie z osią lokalną, a na
    pierwszy przeciwnie.
slip-convention = konwencja z innego podręcznika
slip-dimension = wymiar wzoru
slip-factor = czynnik liczbowy
slip-symbol-power = potęga symbolu
mistake-convention-shear = Ten wynik jest dobry przy T = { $reversed ->
        [yes] dM/dx
       *[no] −dM/dx
    }, jak w niektórych podręcznikach. Tutaj siła poprzeczna ma przeciwny znak.
mistake-convention-numbering = Ten wynik jest dobry w innej konwencji, w której { $free ->
        [yes] najpierw numeruje się niewiadome, jak przy --convention Hibbeler
       *[no] stopnie swobody numeruje się węzeł po węźle
    }.
mistake-factor = Czynnik liczbowy jest równy poprawnemu pomnożonemu przez { $factor }.
mistake-dimension = Wymiar nie może się zgadzać: wynikiem musi być { $wanted }.
mistake-mixed-terms = Wymiar nie może się zgadzać: wzór dodaje składniki o różnych wymiarach.
