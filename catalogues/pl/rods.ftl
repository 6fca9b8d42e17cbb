kind-bar3 = Element kwadratowy ma trzeci węzeł w środku, więc przebieg niewiadomej może być parabolą.
topic-integral = całka po długości
topic-along = wyniki na długości
pane-errors = Przy zagęszczaniu siatki
head-largest-error = największy błąd
rod-functions = Zakładamy, że wykres { $unknown } w elemencie jest { $quadratic ->
        [yes] parabolą przechodzącą przez trzy wartości węzłowe
       *[no] prostą łączącą dwie wartości węzłowe
    }. Każda funkcja kształtu N ma wartość 1 w swoim węźle i 0 w pozostałych, a ξ biegnie od 0 w pierwszym węźle do 1 w
    drugim. Ich pochodne B dają pochodną { $unknown }.
rod-integral = Każdy wyraz to całka z Bᵢ·a·Bⱼ, gdzie a = { $rigidity }. { $varies ->
        [yes] Tutaj a zmienia się wzdłuż elementu. { $quadratic ->
            [yes] Wielomian zapisany w ξ całkujemy wyraz po wyrazie: ξⁿ daje 1/(n + 1).
           *[no] B jest stałe, więc każdy wyraz to ± średnia a podzielona przez L.
        }
       *[no] { $quadratic ->
            [yes] Tutaj a jest stałe, a całki wynoszą 7, 1, −8 i 16 razy a/(3L).
           *[no] Tutaj a i B są stałe, więc każdy wyraz to a/L ze znakiem plus albo minus.
        }
    }
rod-loads = Wielkość s przypada na jednostkę długości. Funkcje kształtu rozdzielają ją między węzły. { $quadratic ->
        [yes] Przy stałym s każdy koniec dostaje jedną szóstą, a węzeł środkowy dwie trzecie.
       *[no] Przy stałym s każdy węzeł dostaje połowę, a przy liniowym więcej dostaje ten, w którym s jest większe.
    }
rod-loads-placed = Każdy węzeł przejmuje pracę, jaką wykonuje obciążenie, gdy tylko ten węzeł przemieszcza się o 1,
    zgodnie ze swoją funkcją N.
rod-results = Wartości węzłowe dają { $turns ->
        [yes] jednostkowy kąt skręcenia
       *[no] odkształcenie
    } w elemencie { $element }, a po pomnożeniu przez sztywność w danym miejscu { $turns ->
        [yes] moment skręcający
       *[no] siłę
    }. Funkcje kształtu pozwalają tylko na { $quadratic ->
        [yes] liniowy
       *[no] stały
    } przebieg odkształcenia w elemencie.
title-compared = { $symbol } na tle rozwiązania dokładnego
compared-curves = Linia ciągła to { $symbol } z elementów. Kropkowana to krzywa dokładna, wyznaczona tu na bardzo gęstej
    siatce.
compared-exact = Obie się pokrywają, bo te funkcje kształtu potrafią odtworzyć prawdziwe rozwiązanie.
compared-value = Gdy ta krzywa jest gładka, stosunek każdego błędu w tabeli do następnego dąży do { $quadratic ->
        [yes] 8
       *[no] 4
    }.
compared-flow = { $symbol } wynika z pochodnej { $unknown }, więc ma większy błąd i może mieć skoki między elementami.
    Skok, którego nie ma krzywa dokładna, pokazuje wielkość błędu.
compared-error = Największy błąd tej siatki
    .idea = Krzywe są najdalej od siebie w x = { $x }. Błąd to wartość wyższej z nich minus wartość niższej.
dial-elements = elementów: { $count }
dial-degree = { $quadratic ->
        [yes] kwadratowe
       *[no] liniowe
    }
solution-profile = Skręcenie nie przesuwa węzłów, więc kąt φ pokazuje wykres wzdłuż wału. Między węzłami narysowano go
    tak, jak zakładają funkcje kształtu.
solution-range = Wartości węzłowe wynoszą od { $low } do { $high }.
what-term = Współczynnik przy ξ do potęgi { $power } w { $name }, wzdłuż elementu { $element }
what-twist = Jednostkowy kąt skręcenia elementu { $element }
idea-term = Wzdłuż elementu x = x₁ + (x₂ − x₁)·ξ. Wstaw to do wzorów z lekcji, wymnóż i zbierz wyrazy z tą potęgą ξ.
idea-numerical = Ta całka nie ma krótkiego wzoru, więc oblicza się ją numerycznie, w punktach Gaussa.
idea-rod-k = Wyraz to ∫ Bᵢ·a·Bⱼ dx. Każde B wnosi czynnik 1/L, a dx = L dξ. Całka z ξⁿ od 0 do 1 wynosi 1/(n + 1).
idea-rod-z = Udział węzła to ∫ Nᵢ·s dx, gdzie s działa na jednostkę długości, a dx = L dξ. Całka z ξⁿ od 0 do 1 wynosi
    1/(n + 1).
idea-rod-strain = Element sam przyjąłby odkształcenie ε₀. Trzymany przez węzły, naciska na każdy z nich siłą ∫ Bᵢ·EA·ε₀
    dx.
idea-rod-slope = Pomnóż każdą wartość węzłową przez pochodną jej funkcji kształtu w tym miejscu i dodaj wyniki.
idea-rod-flow = Pomnóż sztywność w tym miejscu przez odkształcenie sprężyste.
flaw-off-centre = Węzeł { $node } jest trzecim węzłem elementu { $element }, więc musi leżeć w połowie między
    pozostałymi. Podaj najpierw oba końce, a potem węzeł środkowy.
flaw-rigid-rod = Element { $element } nie może być nieodkształcalny w modelu z Bar3 lub z wartościami zależnymi od x.
    Podaj jego EA jako liczbę.
flaw-vanishes = „{ $written }” { $valued ->
        [yes] jest zerem lub liczbą ujemną
       *[no] nie ma wartości
    } w x = { $x }, w elemencie { $element }. Zmień wzór tak, aby był { $valued ->
        [yes] dodatni
       *[no] określony
    } na całej długości elementu. Jego x to współrzędna globalna.
read-varying-space = Wartość może zależeć od x tylko w modelu na prostej, którego węzły mają po jednej współrzędnej. W
    innych podaj obciążenie liniowe przez q i q_end, a pręt o zmiennym przekroju podziel na odcinki.
read-varying-end = To obciążenie zależy od x, więc nie może mieć także q_end. Zostaw jedno z dwojga.
read-varying-value = Ta wartość nie może zależeć od x. Podaj ją jako liczbę. Od x mogą zależeć wymiary i moduły
    przekroju oraz to, co rozłożono wzdłuż elementu.
solo-name-flows = Siły wewnętrzne
solo-flows = Z wartości węzłowych każdego elementu oblicz jego siłę wewnętrzną na obu końcach: sztywność w tym miejscu
    razy odkształcenie.
mistake-end-section = Przekrój z jednego końca elementu przyjęto na całej jego długości. Przekrój się zmienia, więc musi
    zostać pod całką.
mistake-equal-shares = Całość podzielono między węzły po równo. Udział każdego węzła waży się jego funkcją kształtu: ∫
    Nᵢ·s dx.
slip-end-section = jeden przekrój w elemencie o zmiennym przekroju
slip-equal-shares = równe udziały wszystkich węzłów
legend-moment-vector = Strzałka z tym znakiem to wektor momentu, zgodnie z regułą prawej dłoni.
rod-balance = Równowaga pierwszego węzła daje tam lepszą wartość: { $value }, z Kᵉdᵉ − zᵉ, ze znakiem według osi x.
pane-rods = Z pochodnych; G z równowagi
