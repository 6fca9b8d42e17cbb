mod marking;
mod rounds;
mod saving;
