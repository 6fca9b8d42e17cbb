html-contents = Spis treści
html-cut = Pierwsze { $rows } × { $columns } z { $all_rows } × { $all_columns } pozycji. Wszystkie wyniki wypisze
    `femtutor solve`.
sheet-title = { $title }: karta { $number }
sheet-all = Karty zadań
sheet-name = Imię i nazwisko
sheet-date = Data
sheet-task = Rozwiąż tę konstrukcję metodą elementów skończonych. Przyjmij podaną numerację. Wyniki podaj z
    czterema cyframi znaczącymi, a w rachunkach zachowaj ich więcej. Jeśli masz plik { $file }, femtutor może sprawdzić
    Twoje wyniki.
sheet-key = Klucz do kart zadań
sheet-key-about = Ta sama lekcja z opcją --seed { $seed } daje ponownie te same karty.
task-elements = Wyznacz macierze sztywności elementów w osiach globalnych.
task-system = Wykonaj agregację macierzy sztywności K i wektora obciążeń f.
task-solve = Uwzględnij warunki brzegowe i wyznacz przemieszczenia oraz reakcje.
task-forces = Wyznacz siły przekrojowe albo naprężenia.
pane-numbering = Stopnie swobody
