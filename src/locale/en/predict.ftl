# The answer has all that the program prints, and then no value, a wrong one, or too much.
predict_value_after_output = The answer starts with all that the program prints. After that must come its final value, and nothing else.
