read-choices = `choices` musi zawierać dwie albo trzy odpowiedzi
read-right-choice = `right` to numer poprawnej odpowiedzi, od 1 do { $count }
pane-goal = Cel
pane-recap = Czego się nauczyliśmy
title-recap = Koniec
goal-ahead = Po tej lekcji będziesz umieć { $goal }.
goal-reached = Umiesz już { $goal }.
goal-of-any-lesson = rozwiązać tę konstrukcję metodą elementów skończonych i powiedzieć, skąd bierze się każda liczba
goal-of-a-study = wyjaśnić ideę tego studium na własnym modelu
recap-practise = Dla pewności przejdź do dowolnego etapu klawiszem z jego numerem i naciśnij p, aby go przećwiczyć.
recap-next = Teraz kolej na lekcję „{ $title }”{ $printed ->
        [yes] : femtutor { $name }
       *[no] . Otworzysz ją klawiszem n.
    }
recap-last = Teraz spróbuj własnej konstrukcji: polecenie femtutor new wypisze plik, od którego można zacząć.
pane-origin = Z funkcji kształtu; ξ = x/L
why-origin = { $load ->
        [yes] N to kształt elementu przy jednostkowym ruchu tego stopnia swobody, więc całka to praca obciążenia na nim.
       *[no] N to kształt elementu przy jednostkowym ruchu jednego stopnia swobody, a B to jego odkształcenie lub
            krzywizna. Całka to praca sił wewnętrznych jednego kształtu na drugim.
    }
topic-alike = to samo jeszcze raz
element-alike = Element { $element } nie wnosi nic nowego: te same kroki z jego liczbami dają ten wynik. Policz
    samodzielnie jeden wyraz albo naciśnij o, aby rozwinąć kroki.
topic-columns = co znaczy jego sztywność
pane-column = Kolumna { $column }: siły, które go utrzymują
pane-holding = Potrzebna siła
column-spring = Przesuń { $first ->
        [yes] pierwszy
       *[no] drugi
    } koniec wzdłuż sprężyny o jednostkę, a przeciwny przytrzymaj. Potrzeba siły k na końcu przesuwanym i, dla równowagi, takiej samej siły w drugą stronę. Ze znakami, jako k i −k, tworzą one kolumnę { $column } macierzy sztywności.
column-bar = Przesuń { $first ->
        [yes] pierwszy
       *[no] drugi
    } koniec wzdłuż elementu o jednostkę, a resztę przytrzymaj. Z prawa Hooke'a potrzeba do tego siły EA/L oraz, dla równowagi, takiej samej siły w drugą stronę. Ze znakami, jako EA/L i −EA/L, tworzą one kolumnę { $column } macierzy sztywności.
column-beam = { $turns ->
        [yes] Obróć
       *[no] Przesuń
    } { $first ->
        [yes] pierwszy
       *[no] drugi
    } koniec o jednostkę, a resztę utwierdź. Element wygina się w krzywą trzeciego stopnia N. Siły i momenty, które go tak trzymają, to kolumna { $column } macierzy sztywności; te o zwrocie przeciwnym do dodatniego mają w niej minus.
column-shaft = Skręć { $first ->
        [yes] pierwszy
       *[no] drugi
    } koniec o jednostkę, a resztę przytrzymaj. Potrzeba do tego momentu GJ/L oraz, dla równowagi, −GJ/L na przeciwnym końcu. Te momenty to kolumna { $column } macierzy sztywności.
column-continuum = Nadaj węzłowi { $node } jednostkowe { $dof }, a pozostałe stopnie swobody przytrzymaj. Potrzebne do
    tego siły węzłowe to kolumna { $column } macierzy elementu. Równoważą się, bo nic innego na element nie działa.
topic-projection = ruch wzdłuż niego
pane-along = Wzdłuż elementu
pane-projection = Rzutowanie przemieszczenia
element-projection = Węzeł porusza się wzdłuż osi globalnych, ale element wydłuża tylko ruch wzdłuż niego, u′. Rzutujemy każdą składową na element i dodajemy: { $plane ->
        [yes] ux z mnożnikiem c, a uy z mnożnikiem s.
       *[no] każdą z jej cosinusem.
    } { $bends ->
        [yes] Ruch w poprzek wyznacza się tak samo, a te mnożniki to wiersze macierzy T.
       *[no] Mały ruch w poprzek tylko go obraca. Te mnożniki to wiersz macierzy T.
    }
topic-hooke = prawo Hooke'a
pane-hooke = Odkształcenia z naprężeń
pane-hooke-solved = Po rozwiązaniu względem naprężeń
continuum-hooke = Naprężenie wydłuża materiał wzdłuż siebie o σ/E, a w poprzek zwęża go ν razy tyle. { $state ->
        [stress] W cienkiej tarczy nie ma naprężeń po grubości.
        [strain] Długie ciało nie odkształca się wzdłuż swojej długości, więc powstaje tam naprężenie σz.
       *[solid] Dla pozostałych osi jest tak samo.
    } Znamy odkształcenia, a szukamy naprężeń, więc odwracamy te równania. Mnożniki odkształceń to macierz D.
continuum-folded = Naciśnij o, aby zobaczyć J i B w pozostałych punktach.
title-point = Element { $element }: punkt Gaussa { $point }
continuum-point = W punkcie { $point } te same wzory dają jego własne J i B, a z nich jego udział w macierzy elementu.
topic-b-letters = B w symbolach
pane-strains = Odkształcenia
continuum-b-letters = Funkcja kształtu naroża to płaszczyzna, która opada od 1 w tym narożu do 0 na przeciwległym
    boku. Jej nachylenia zależą więc tylko od tego boku: to różnica współrzędnych dwóch pozostałych naroży przez det
    J, co do modułu równe podwojonemu polu. B ustawia je tam, gdzie wymaga tego odkształcenie.
title-symmetric = K jest symetryczna
title-singular = K jest osobliwa
pane-row-sum = Siła w stopniu swobody { $row }
aggregation-symmetric = Wyróżnione wyrazy są równe: ruch stopnia swobody { $i } wymaga w stopniu { $j } takiej siły, jakiej ruch { $j }
    wymaga w { $i }. Tak jest dla każdej pary, bo energia zgromadzona w konstrukcji zależy tylko od końcowego kształtu,
    a nie od kolejności ruchów.
title-cut = Równowaga węzła { $node }
pane-balance = Równowaga w kierunku { $dof }
pane-element-forces = Siły z macierzy elementów
pane-collected = Po zebraniu wyrazów
title-rows = Równowaga to wiersz K
aggregation-cut = { $first ->
        [yes] Wytnijmy węzeł { $node }. Końce przyległych elementów poruszają się razem z nim. Węzeł działa na każdy z nich
            siłą { $letter }{ $letter ->
            [G] , mierzoną w osiach globalnych,
           *[F] ,
        } a one oddziałują na niego tak samo, więc suma tych sił równa się jego obciążeniu w. { $example } to wiersz { $row }
            macierzy elementu { $element } razy przemieszczenia{ $loaded ->
            [yes] , minus siła zastępcza elementu
           *[no] {""}
        }.
       *[no] Z węzłem { $node } postępujemy tak samo.
    }{ $held ->
        [yes] {" "}Działa na niego także podpora, nieznaną jeszcze reakcją r.
       *[no] {""}
    }{ $sprung ->
        [yes] {" "}Swoją część bierze też podpora sprężysta.
       *[no] {""}
    }
aggregation-rows = Podstawmy te siły i zbierzmy mnożniki każdego przemieszczenia. { $all ->
        [yes] Zapisane w tabeli mnożniki to macierz K, a obciążenia to f: te równania to K d = f, z reakcją r dodaną do f na podporze.
       *[no] Mnożniki to wiersz { $row } macierzy K, a obciążenia tworzą f. Takie równanie ma każdy stopień swobody; razem to K d = f.
    } Wyrazy się dodają, bo dodają się siły elementów w węźle. Agregacja to tylko szybki sposób zapisania tego wszystkiego.
topic-meaning = na konstrukcji
pane-methods = Trzy sposoby podparcia
meaning-eliminate = podpory są sztywne, a zablokowane stopnie swobody znikają z układu.
    .drawn = Podpory trzymają teraz konstrukcję, więc nie może już poruszać się jako całość, chyba że jest mechanizmem.
        Strzałki mają tylko wolne stopnie swobody i tylko ich równania zostają.{ $printed ->
            [yes] {""}
           *[no] {" "}Klawisz b pokaże następną metodę.
        }
meaning-identity = zablokowany stopień swobody zostaje, ale odłączony i unieruchomiony.
    .drawn = Każdy stopień swobody zachowuje strzałkę i równanie. W zablokowanym zastępujemy jednak równanie równowagi takim,
        które mówi tylko, że się on nie porusza, i żaden element już na niego nie działa.{ $printed ->
            [yes] {""}
           *[no] {" "}Klawisz b pokaże następną metodę.
        }
meaning-penalty = każda podpora staje się bardzo sztywną sprężyną.
    .drawn = Usuwamy podpory, a każdy zablokowany stopień swobody dostaje zamiast nich sprężynę. Jest tak sztywna, że węzeł
        prawie nie drgnie. Sprężyna powiększa tylko przekątną, więc żaden wiersz nie znika.{ $printed ->
            [yes] {""}
           *[no] {" "}Klawisz b pokaże następną metodę.
        }
dial-element-column = kolumna { $column } z { $count }
pane-any-slope = To samo dla pręta o dowolnym nachyleniu
