"""Small checkers that confirm claims exactly. They are kept separate from the code that produces those claims."""
